# One process of the program that stays open for many solves.

load_experiment <- function(manifest, set = list(), plugins = NULL) {
  experiment <- new.env(parent = emptyenv())
  experiment$scratch <- tempfile("moments-")
  dir.create(experiment$scratch)
  experiment$manifest <- if (is.list(manifest)) as_yaml(manifest, experiment$scratch)
  experiment$name <- if (is.list(manifest)) "-" else path.expand(manifest)
  options <- list(plugins = plugins, set = overrides(set, experiment$scratch))
  experiment$command <- c(launcher(), "serve", flags(options), "--", experiment$name)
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
  set <- overrides(values, experiment$scratch)
  # A fork, as mclapply() makes, needs a process of its own.
  running <- experiment$owner == Sys.getpid() && experiment$process$is_alive()
  if (!running && start_server(experiment) != experiment$fingerprint) {
    end_server(experiment)
    refuse("the manifest, its files or its plugins have changed since it was loaded. Load it again", "moments_failure")
  }
  experiment$requests <- experiment$requests + 1L
  request <- list(id = experiment$requests, method = as_utf8(method), set = I(set))
  reply <- exchange(experiment, jsonlite::toJSON(request, auto_unbox = TRUE))
  if (reply$status != 0) refuse(reply$message, error_class(reply$status))
  results <- solved_results(reply)
  raise_warnings(results$warnings)
  results
}

close.moments_experiment <- function(con, ...) {
  con$closed <- TRUE
  if (con$owner == Sys.getpid()) {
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

# The process ends when its input does, as it will when R ends or collects the experiment. A kill would leave its files.
start_server <- function(experiment) {
  experiment$owner <- Sys.getpid()
  experiment$requests <- 0L
  experiment$log <- tempfile(paste0("log-", Sys.getpid(), "-"))
  experiment$process <- processx::process$new(
    experiment$command[1], as_bytes(experiment$command[-1]),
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
