# Runs the program, shows its progress, and turns its exit status into results or an error.

launch <- function(command, options, operands, out, progress, input = NULL) {
  folder <- if (is.null(out)) tempfile("moments-") else path.expand(out)
  ended <- call_program(c(command, flags(c(list(out = folder), options)), "--", operands), input, progress)
  is_warning <- startsWith(ended$messages, "warning: ")
  results <- NULL
  # Only a run that got as far as its report has replaced the folder's tables.
  if (any(startsWith(ended$printed, "Report: "))) {
    results <- read_results(folder)
    results$warnings <- sub("^warning: ", "", ended$messages[is_warning])
  }
  if (ended$status != 0) {
    text <- if (length(ended$messages) > 0) ended$messages else paste("moments ended with status", ended$status)
    refuse(paste(text, collapse = "\n"), error_class(ended$status), results)
  }
  if (progress) lapply(ended$messages[!is_warning], message)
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

call_program <- function(arguments, input, progress) {
  printed <- tempfile()
  process <- processx::process$new(
    launcher(), as_bytes(arguments),
    stdin = input, stdout = printed, stderr = "|", encoding = "UTF-8"
  )
  # An interrupt reaches only R. A plain kill would leave the program's temporary files behind.
  on.exit({
    process$interrupt()
    process$wait(5000)
    process$kill()
    unlink(printed)
  })
  messages <- character()
  while (process$is_incomplete_error()) {
    process$poll_io(200)
    lines <- process$read_error_lines()
    is_progress <- grepl("^(computing [0-9]+ unit|[0-9]+ % done|moments: building)", lines)
    if (progress) lapply(lines[is_progress], message)
    messages <- c(messages, lines[!is_progress])
  }
  process$wait()
  list(status = process$get_exit_status(), printed = readLines(printed, encoding = "UTF-8"), messages = messages)
}

# Unmarked, so that they aren't translated to a locale that lacks their letters.
as_bytes <- function(arguments) {
  arguments <- as_utf8(arguments)
  if (.Platform$OS.type != "windows") Encoding(arguments) <- "unknown"
  arguments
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
