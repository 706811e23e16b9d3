# The one way to the program: a process of moments serve, which speaks JSON. Its state is kept in an environment.

# Gives it a command, and returns the reply. It ends when its input does, as when R ends or collects the environment.
start_server <- function(server, arguments, manifest, folder = getwd(), progress = FALSE) {
  server$owner <- Sys.getpid()
  server$requests <- 0L
  server$notes <- server$warnings <- character()
  server$log <- tempfile(paste0("log-", Sys.getpid(), "-"))
  server$process <- processx::process$new(
    launcher(), "serve",
    stdin = "|", stdout = "|", stderr = server$log, wd = folder, cleanup = FALSE, encoding = "UTF-8"
  )
  exchange(server, list(arguments = I(as_utf8(arguments)), manifest = paste(manifest, collapse = "")), progress)
}

# A plain kill would leave the program's temporary files behind.
end_server <- function(server) {
  close(server$process$get_input_connection())
  server$process$wait(5000)
  server$process$kill()
}

# Sends a request, and waits for its reply. Replies to requests that were interrupted are passed over.
exchange <- function(server, request, progress = FALSE) {
  process <- server$process
  # An empty line stops a solve.
  on.exit(send_line(process, ""))
  send_line(process, jsonlite::toJSON(c(list(id = server$requests), request), auto_unbox = TRUE))
  while (process$is_incomplete_output()) {
    process$poll_io(200)
    for (line in process$read_output_lines()) {
      if (startsWith(line, sprintf('{"id":%d,', server$requests))) {
        on.exit()
        return(jsonlite::parse_json(line))
      }
      if (server$requests == 0L && startsWith(line, "{")) hear(server, jsonlite::parse_json(line), progress)
    }
  }
  process$wait()
  text <- c(paste("moments ended with status", process$get_exit_status()), server_messages(server))
  refuse(paste(text, collapse = "\n"), "moments_failure")
}

hear <- function(server, said, progress) {
  if (progress && !is.null(said$progress)) message(said$progress)
  server$notes <- c(server$notes, said$note)
  server$warnings <- c(server$warnings, said$warning)
}

# If the process has ended, waiting for its reply says why.
send_line <- function(process, line) {
  left <- charToRaw(paste0(as_utf8(line), "\n"))
  while (length(left) > 0) {
    left <- tryCatch(process$write_input(left), error = function(ended) raw())
    if (length(left) > 0) Sys.sleep(0.001)
  }
}

# What Java or a plugin has printed, and then the notes.
server_messages <- function(server) {
  c(readLines(server$log, encoding = "UTF-8", warn = FALSE), server$notes)
}
