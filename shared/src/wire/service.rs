wire! {
    /// The server's version and what it computes on.
    pub struct Health {
        pub version: String,
        /// `cpu`, `cuda` or `reference`.
        pub backend: String,
        /// The instruction set or the card.
        pub device: String,
        pub threads: usize,
        /// Whether this request may upload and run jobs.
        pub access: Access,
        /// The largest upload, in bytes.
        pub upload_limit: u64,
    }

    /// A file as plain text.
    pub struct DecodedFile {
        pub text: String,
        /// What had to be guessed.
        pub warnings: Vec<String>,
    }

    /// An error, after RFC 9457.
    #[derive(Default)]
    pub struct Problem {
        /// `about:blank`, or a name for an error that a client can act on.
        #[serde(rename = "type")]
        pub kind: String,
        pub title: String,
        pub status: u16,
        /// The cause, and what to change.
        pub detail: String,
        /// For an unknown word, the nearest spellings.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        pub suggestions: Vec<String>,
    }
}

impl Problem {
    pub const UNKNOWN_WORD: &str = "urn:paronym:unknown-word";
}

crate::named_enum! {
    #[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
    Access {
        Full = "full",
        /// Uploads and jobs need the bearer token.
        TokenNeeded = "token_needed",
        /// Uploads and jobs are off, because the server is public and has no token.
        BrowseOnly = "browse_only",
    }
}
