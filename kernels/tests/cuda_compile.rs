//! Every kernel through NVIDIA's own compiler and assembler, which `scripts/cuda-tools` installs.

use paronym_kernels::cuda::compile_kernels;
use std::{fs, process::Command};

#[test]
#[ignore = "needs NVRTC and ptxas, from scripts/cuda-tools"]
fn every_kernel_compiles_and_assembles_without_spills() {
    let ptxas =
        std::env::var_os("PARONYM_PTXAS").expect("PARONYM_PTXAS is set by scripts/cuda-tools");
    let compiled = compile_kernels().unwrap();
    let folder = tempfile::tempdir().unwrap();

    for entry in fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/cuda")).unwrap() {
        let entry = entry.unwrap();
        if entry.path().is_dir() {
            continue;
        }
        let name = entry.file_name();
        let architectures =
            compiled.iter().filter(|file| name == file.file).map(|file| file.architecture);
        assert_eq!(architectures.collect::<Vec<_>>(), [61, 75, 86, 90], "{name:?}");
    }

    for file in compiled {
        let target = format!("sm_{}", file.architecture);
        fs::write(folder.path().join("kernel.ptx"), &file.ptx).unwrap();
        let arguments = ["-v", "-arch", &target, "kernel.ptx", "-o", "kernel.cubin"];
        let assembled = Command::new(&ptxas).args(arguments).current_dir(&folder).output().unwrap();
        let report = String::from_utf8_lossy(&assembled.stderr);
        assert!(
            assembled.status.success() && !file.kernels.is_empty(),
            "{} for {target}: {report}",
            file.file
        );

        for kernel in &file.kernels {
            let (_, rest) =
                report.split_once(&format!("Function properties for {kernel}\n")).unwrap();
            let [memory, registers] = [0, 1].map(|line| rest.lines().nth(line).unwrap().trim());
            println!("{kernel} for {target}: {registers}; {memory}");
            assert!(
                memory.ends_with(" 0 bytes spill stores, 0 bytes spill loads"),
                "{kernel} for {target}"
            );
            // A row that the compiler moved to the stack is no spill, but is as slow as one.
            assert!(
                file.file != "pairs.cu" || memory.starts_with("0 bytes stack"),
                "{kernel} for {target}"
            );
        }
    }
}
