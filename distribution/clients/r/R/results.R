# Results as data frames.

read_results <- function(folder) {
  record <- jsonlite::read_json(file.path(folder, "run.json"))
  swept <- setdiff(unlist(lapply(record$sweep, function(axis) axis$columns)), "case")
  tables <- lapply(record$tables, read_table, folder = folder, swept = swept)
  as_results(tables, record, report = normalizePath(file.path(folder, "report.html")), folder = normalizePath(folder))
}

# The tables in a reply of moments serve.
solved_results <- function(reply) {
  tables <- lapply(reply$tables, function(table) {
    list2DF(Map(function(cells, heading) {
      cells[lengths(cells) == 0] <- NA
      as.vector(unlist(cells), if (is_numeric_column(table, heading)) "double" else "character")
    }, table$cells, names(table$cells)))
  })
  reply$tables <- lapply(reply$tables, function(table) table[names(table) != "cells"])
  as_results(tables, reply)
}

as_results <- function(tables, record, ...) {
  names(tables) <- gsub("-", "_", vapply(record$tables, function(table) table$name, ""))
  names(tables)[names(tables) == "warnings"] <- "warning_table"
  texts <- list(warnings = as.character(unlist(record$warnings)), notes = as.character(unlist(record$notes)))
  structure(c(tables, texts, list(..., record = record)), class = "moments_results")
}

is_numeric_column <- function(table, heading) {
  any(table$columns[[heading]] %in% c("coordinate", "value", "error"))
}

read_table <- function(table, folder, swept) {
  read <- function(classes, rows = -1) {
    utils::read.csv(
      file.path(folder, paste0(table$name, ".csv")),
      colClasses = classes, nrows = rows, na.strings = character(), check.names = FALSE, encoding = "UTF-8"
    )
  }
  headings <- unguarded(names(read("character", rows = 1)))
  is_numeric <- vapply(headings, is_numeric_column, TRUE, table = table, USE.NAMES = FALSE)
  cells <- stats::setNames(read(ifelse(is_numeric, "numeric", "character")), headings)
  for (heading in headings[!is_numeric]) {
    labels <- unique(cells[[heading]])
    are_numbers <- heading %in% swept && all(grepl("^-?[0-9]+([.][0-9]+)?(e-?[0-9]+)?$", labels))
    cells[[heading]] <- (if (are_numbers) as.numeric(labels) else unguarded(labels))[match(cells[[heading]], labels)]
  }
  cells
}

# Takes off the apostrophe that keeps a spreadsheet from running text as a formula.
unguarded <- function(text) {
  sub("^'(?!-[\\d.]+(?:e-?\\d+)?$)(?='*(?:\\s*[-=+@]|[\\t\\r]))", "", text, perl = TRUE)
}
