fn main() -> std::process::ExitCode {
    paronym::cli::main()
}
