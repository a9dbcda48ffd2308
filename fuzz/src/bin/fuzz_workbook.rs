//! Any bytes as the sheet, the shared texts and the styles of a workbook, with `~` between them.
//! Its text stays within the limit of a workbook's growth.
#![no_main]

use paronym_fuzz::{read, zipped};

const RELATIONSHIP: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

fn link(kind: &str, target: &str) -> String {
    let attributes = format!(r#"Id="a" Target="{target}" Type="{RELATIONSHIP}/{kind}""#);
    format!("<Relationships><Relationship {attributes}/></Relationships>")
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut parts = bytes.splitn(3, |&byte| byte == b'~');
    let mut part = |start: &str, end: &str| {
        [start.as_bytes(), parts.next().unwrap_or_default(), end.as_bytes()].concat()
    };
    let workbook = zipped(&[
        ("[Content_Types].xml", b"<Types/>"),
        ("_rels/.rels", link("officeDocument", "xl/workbook.xml").as_bytes()),
        (
            "xl/workbook.xml",
            br#"<workbook><sheets><sheet name="A" sheetId="1" r:id="a"/></sheets></workbook>"#,
        ),
        ("xl/_rels/workbook.xml.rels", link("worksheet", "worksheets/sheet1.xml").as_bytes()),
        ("xl/worksheets/sheet1.xml", &part("<worksheet>", "</worksheet>")),
        ("xl/sharedStrings.xml", &part("<sst>", "</sst>")),
        ("xl/styles.xml", &part("<styleSheet>", "</styleSheet>")),
    ]);
    // The limit, doubled by quotes, and a line end for each row that a sheet can have.
    assert!(read(&workbook).text.is_none_or(|text| text.len() <= 4 << 20));
});
