# Runs the program, shows its progress, and turns its exit status into results or an error.

launch <- function(command, options, operands, out, progress, manifest = NULL) {
  folder <- if (is.null(out)) tempfile("moments-") else path.expand(out)
  server <- new.env(parent = emptyenv())
  on.exit(if (!is.null(server$process)) end_server(server))
  arguments <- c(command, flags(c(list(out = folder), options)), "--", operands)
  reply <- start_server(server, arguments, manifest, progress = progress)
  results <- NULL
  if (reply$written) {
    results <- read_results(folder)
    results$warnings <- server$warnings
  }
  if (reply$status != 0) refuse(paste(server_messages(server), collapse = "\n"), error_class(reply$status), results)
  if (progress) lapply(server_messages(server), message)
  raise_warnings(results$warnings)
  results
}

flags <- function(options) {
  options$plugins <- path.expand(as.character(options$plugins))
  texts <- lapply(options, function(value) if (is.numeric(value)) number_text(value) else as_utf8(value))
  sprintf("--%s=%s", rep(names(texts), lengths(texts)), unlist(texts))
}

error_class <- function(status) {
  if (status == 2) "moments_bad_input" else "moments_failure"
}

raise_warnings <- function(texts) {
  lapply(texts, function(text) warning(warningCondition(text, class = "moments_warning")))
}

launcher <- function() {
  name <- path.expand(Sys.getenv("MOMENTS"))
  if (nzchar(name) && utils::file_test("-f", name)) {
    return(normalizePath(name))
  }
  name <- if (nzchar(name)) name else "moments"
  folders <- strsplit(Sys.getenv("PATH"), .Platform$path.sep, fixed = TRUE)[[1]]
  files <- file.path(folders, paste0(name, if (.Platform$OS.type == "windows") ".cmd"))
  found <- files[utils::file_test("-f", files)]
  if (length(found) == 0) {
    refuse(
      paste0("there is no program ", name, ". Put the archive's bin on the PATH, or set MOMENTS to its launcher"),
      "moments_failure"
    )
  }
  normalizePath(found[1])
}

refuse <- function(text, class = "moments_bad_input", results = NULL) {
  stop(errorCondition(text, results = results, class = class))
}
