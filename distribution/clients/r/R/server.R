# One process of the program that stays open for many solves.

load_experiment <- function(manifest, set = list(), plugins = NULL) {
  experiment <- new.env(parent = emptyenv())
  experiment$scratch <- tempfile("moments-")
  dir.create(experiment$scratch)
  experiment$manifest <- if (is.list(manifest)) as_yaml(manifest, experiment$scratch)
  experiment$name <- if (is.list(manifest)) "-" else path.expand(manifest)
  options <- list(plugins = plugins, set = overrides(set, experiment$scratch))
  experiment$arguments <- c("serve", flags(options), "--", experiment$name)
  files <- list.files(experiment$scratch, full.names = TRUE)
  experiment$tables <- lapply(stats::setNames(files, basename(files)), function(file) {
    readBin(file, "raw", file.size(file))
  })
  experiment$folder <- getwd()
  experiment$fingerprint <- start_server(experiment)
  messages <- server_messages(experiment)
  raise_warnings(sub("^warning: ", "", messages[startsWith(messages, "warning: ")]))
  structure(experiment, class = "moments_experiment")
}

solve.moments_experiment <- function(a, b, values = list(), ..., method = b) {
  # R's generic calls the second argument b. Once the method is given by name, the values land there.
  named <- !missing(method) && !missing(b)
  if (...length() > 0 || (named && !missing(values))) refuse("solve() takes an experiment, a method and values only")
  solve_method(a, method, if (named) b else values)
}

solve_method <- function(experiment, method, values) {
  if (!is.character(method) || length(method) != 1) refuse("name one method by its label")
  if (isTRUE(experiment$closed)) refuse("the experiment is closed. Load it again", "moments_failure")
  if (!is_running(experiment) && start_server(move_tables(experiment)) != experiment$fingerprint) {
    end_server(experiment)
    refuse("the manifest, its files or its plugins have changed since it was loaded. Load it again", "moments_failure")
  }
  experiment$requests <- experiment$requests + 1L
  request <- list(id = experiment$requests, method = as_utf8(method), set = I(overrides(values, experiment$scratch)))
  reply <- exchange(experiment, jsonlite::toJSON(request, auto_unbox = TRUE))
  if (reply$status != 0) refuse(reply$message, error_class(reply$status))
  results <- solved_results(reply)
  raise_warnings(results$warnings)
  results
}

close.moments_experiment <- function(con, ...) {
  con$closed <- TRUE
  if (is_running(con)) {
    end_server(con)
    unlink(con$scratch, recursive = TRUE)
  }
  invisible(NULL)
}

print.moments_experiment <- function(x, ...) {
  state <- if (isTRUE(x$closed)) "A closed" else "An open"
  writeLines(paste0(state, " experiment", if (is.null(x$manifest)) paste0(": ", x$name)))
  invisible(x)
}

# A fork, as mclapply() makes, needs a process of its own, and so does a copy that readRDS() has made.
is_running <- function(experiment) {
  experiment$owner == Sys.getpid() && experiment$process$is_alive()
}

# The folder of its tables may have gone with another session.
move_tables <- function(experiment) {
  earlier <- experiment$scratch
  experiment$scratch <- tempfile(paste0("moments-", Sys.getpid(), "-"))
  dir.create(experiment$scratch)
  Map(writeBin, experiment$tables, file.path(experiment$scratch, names(experiment$tables)))
  in_json <- function(folder) gsub("\\", "\\\\", folder, fixed = TRUE)
  moved <- function(texts) gsub(in_json(earlier), in_json(experiment$scratch), texts, fixed = TRUE)
  experiment$arguments <- moved(experiment$arguments)
  if (!is.null(experiment$manifest)) experiment$manifest <- moved(experiment$manifest)
  experiment
}

# The process ends when its input does, as it will when R ends or collects the experiment. A kill would leave its files.
start_server <- function(experiment) {
  experiment$owner <- Sys.getpid()
  experiment$requests <- 0L
  experiment$log <- tempfile(paste0("log-", Sys.getpid(), "-"))
  experiment$process <- processx::process$new(
    launcher(), as_bytes(experiment$arguments),
    stdin = "|", stdout = "|", stderr = experiment$log, wd = experiment$folder, cleanup = FALSE, encoding = "UTF-8"
  )
  exchange(experiment, experiment$manifest)$fingerprint
}

end_server <- function(experiment) {
  close(experiment$process$get_input_connection())
  experiment$process$wait(5000)
  experiment$process$kill()
}

# Sends a line, and waits for its reply. Replies to requests that were interrupted are passed over.
exchange <- function(experiment, line) {
  process <- experiment$process
  # An empty line stops the solve.
  on.exit(send_line(process, "\n"))
  if (!is.null(line)) send_line(process, line)
  while (process$is_incomplete_output()) {
    process$poll_io(200)
    lines <- process$read_output_lines()
    reply <- lines[startsWith(lines, sprintf('{"id":%d,', experiment$requests))]
    if (length(reply) > 0) {
      on.exit()
      return(jsonlite::parse_json(reply))
    }
  }
  process$wait()
  status <- process$get_exit_status()
  text <- c(if (status != 2) paste("moments ended with status", status), server_messages(experiment))
  refuse(paste(text, collapse = "\n"), error_class(status))
}

# If the process has ended, waiting for its reply says why.
send_line <- function(process, line) {
  left <- charToRaw(paste0(as_utf8(line), "\n"))
  while (length(left) > 0) {
    left <- tryCatch(process$write_input(left), error = function(ended) raw())
    if (length(left) > 0) Sys.sleep(0.001)
  }
}

server_messages <- function(experiment) {
  lines <- readLines(experiment$log, encoding = "UTF-8", warn = FALSE)
  lines[!startsWith(lines, "moments: building")]
}
