# An experiment that stays open for many solves.

load_experiment <- function(manifest, set = list(), plugins = NULL) {
  experiment <- new.env(parent = emptyenv())
  experiment$scratch <- tempfile("moments-")
  dir.create(experiment$scratch)
  experiment$manifest <- if (is.list(manifest)) as_yaml(manifest, experiment$scratch)
  experiment$name <- if (is.list(manifest)) "-" else path.expand(manifest)
  options <- list(plugins = plugins, set = overrides(set, experiment$scratch))
  experiment$arguments <- c("load", flags(options), "--", experiment$name)
  files <- list.files(experiment$scratch, full.names = TRUE)
  experiment$tables <- lapply(stats::setNames(files, basename(files)), function(file) {
    readBin(file, "raw", file.size(file))
  })
  experiment$folder <- getwd()
  experiment$fingerprint <- start_experiment(experiment)
  raise_warnings(experiment$warnings)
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
  if (!is_running(experiment) && start_experiment(move_tables(experiment)) != experiment$fingerprint) {
    end_server(experiment)
    refuse("the manifest, its files or its plugins have changed since it was loaded. Load it again", "moments_failure")
  }
  experiment$requests <- experiment$requests + 1L
  reply <- exchange(experiment, list(method = as_utf8(method), set = I(overrides(values, experiment$scratch))))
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

start_experiment <- function(experiment) {
  reply <- start_server(experiment, experiment$arguments, experiment$manifest, experiment$folder)
  if (reply$status != 0) {
    end_server(experiment)
    refuse(paste(server_messages(experiment), collapse = "\n"), error_class(reply$status))
  }
  reply$fingerprint
}
