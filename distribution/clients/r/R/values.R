# R's values as the text and files that the program reads.

# As JSON, which is YAML too. Tables are written to files in the scratch folder.
as_yaml <- function(value, scratch) {
  json <- jsonlite::toJSON(plain(value, scratch), auto_unbox = TRUE, null = "null", json_verbatim = TRUE)
  # The program's YAML lacks this one of JSON's escapes.
  gsub("<\\/", "</", as.character(json), fixed = TRUE)
}

plain <- function(value, scratch) {
  if (inherits(value, "ppp")) {
    return(c(plain(as_table(value), scratch), x = "x", y = "y", species = species_column(value)))
  }
  if (is.data.frame(value)) {
    return(list(file = write_table(value, scratch), separator = ","))
  }
  if (is.matrix(value)) {
    return(matrix_rows(value, scratch))
  }
  if (is_scalar(value)) {
    return(if (is.numeric(value)) structure(number_text(value), class = "json") else as.vector(value))
  }
  if (length(value) > 0) lapply(as.list(value), plain, scratch)
}

is_scalar <- function(value) {
  !is.list(value) && length(value) == 1 && is.null(names(value))
}

# A matrix is a list of its rows, with the names of its rows and columns if it has any.
matrix_rows <- function(value, scratch) {
  rows <- lapply(seq_len(nrow(value)), function(row) plain(as.list(value[row, ]), scratch))
  names(rows) <- rownames(value)
  rows
}

# The shorter of two texts that reads back as the same number, with a decimal point in any locale.
number_text <- function(numbers) {
  short <- sprintf("%.15g", as.double(numbers))
  is_exact <- !is.finite(numbers) | suppressWarnings(as.numeric(short)) == numbers
  ifelse(is_exact, short, sprintf("%.17g", as.double(numbers)))
}

write_table <- function(table, scratch) {
  quoted <- function(text) sprintf('"%s"', gsub('"', '""', enc2utf8(as.character(text)), fixed = TRUE))
  cells <- lapply(table, function(column) {
    ifelse(is.na(column), "", if (is.numeric(column)) number_text(column) else quoted(column))
  })
  lines <- c(paste(quoted(names(table)), collapse = ","), do.call(paste, c(unname(cells), sep = ",")))
  write_text(lines, scratch, ".csv")
}

write_text <- function(lines, scratch, ending) {
  dir.create(scratch, showWarnings = FALSE)
  file <- file.path(scratch, paste0("table-", length(list.files(scratch)) + 1, ending))
  writeLines(enc2utf8(lines), file, useBytes = TRUE)
  file
}

as_table <- function(points) {
  if (inherits(points, "ppp")) {
    coordinates <- data.frame(x = points$x, y = points$y)
    marks <- if (is.data.frame(points$marks)) points$marks else data.frame(marks = points$marks)
    return(if (is.null(points$marks)) coordinates else cbind(coordinates, marks))
  }
  table <- as.data.frame(points)
  if (is.matrix(points) && is.null(colnames(points)) && ncol(points) <= 3) {
    names(table) <- c("x", "y", "z")[seq_len(ncol(points))]
  }
  table
}

# As in spatstat, one column of marks gives the species unless it is numeric. Among several, the program chooses.
species_column <- function(pattern) {
  if (!is.data.frame(pattern$marks)) {
    if (is.null(pattern$marks) || is.numeric(pattern$marks)) "none" else "marks"
  }
}

as_box <- function(window) {
  if (!inherits(window, "owin")) {
    return(as.vector(unlist(if (is.matrix(window)) t(window) else window)))
  }
  if (window$type != "rectangle") {
    refuse(paste0(
      "the window is of type ", window$type, ", and edge corrections need a rectangle. Take the points in a rectangle ",
      "inside it, as X[owin(c(x0, x1), c(y0, y1))]"
    ))
  }
  c(window$xrange, window$yrange)
}
