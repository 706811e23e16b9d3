logistic <- normalizePath("../../../../../experiments/logistic.yaml")

opened <- function(..., until = parent.frame()) {
  experiment <- load_experiment(...)
  withr::defer(close(experiment), until)
  experiment
}

last_density <- function(results) {
  utils::tail(results$density$density, 1)
}

test_that("a solve gives the tables and the errors of a run", {
  values <- c(methods.simulation.replicates = 3, model.birth = 0.5)
  run <- suppressWarnings(run_experiment(logistic, values, progress = FALSE))
  experiment <- opened(logistic)
  refusal <- function(call) tryCatch(call, moments_bad_input = conditionMessage)
  expect_identical(
    refusal(solve(experiment, "power-3", list(model.birth = -1))),
    refusal(run_experiment(logistic, list(model.birth = -1)))
  )
  for (method in c("simulation", "power-3")) {
    solved <- suppressWarnings(solve(experiment, method = method, values))
    for (table in c("density", "pair_correlation")) {
      expect_equal(solved[[table]], as.data.frame(run, table = table, method = method), ignore_attr = "row.names")
    }
  }
  expect_output(print(solved), "final density")
  expect_match(refusal(solve(experiment, "power-3", set = values)), "a method and values only")
  expect_match(refusal(solve(experiment, "power-2", values, method = "power-3")), "a method and values only")
})

test_that("a list is loaded, its text stays text, and a bad one is refused", {
  name <- "\u00e9pic\u00e9a </b>"
  dying <- list(kind = "death", of = name, rate = 0.5)
  manifest <- list(
    model = list(use = "processes", species = name, processes = list(dying = dying)),
    start = list(density = 2), time = list(end = 2), methods = "mean-field"
  )
  experiment <- opened(manifest)
  results <- solve(experiment, "mean-field", list(model.processes.dying.rate = 1))
  expect_equal(last_density(results), 2 * exp(-2), tolerance = 1e-6)
  expect_identical(unique(results$density$species), name)
  expect_error(load_experiment(manifest, list(start.density = -1)), "start.density", class = "moments_bad_input")
  close(experiment)
  expect_false(experiment$process$is_alive())
  expect_error(solve(experiment, "mean-field"), "closed", class = "moments_failure")
})

test_that("an interrupt stops a solve and leaves the experiment usable", {
  experiment <- opened(logistic)
  pid <- experiment$process$get_pid()
  interrupter <- processx::process$new("sh", c("-c", paste("sleep 1; kill -INT", Sys.getpid())))
  ending <- tryCatch(
    solve(experiment, "simulation", list(methods.simulation.replicates = 1e6)),
    interrupt = function(condition) "interrupted"
  )
  interrupter$wait()
  expect_identical(ending, "interrupted")
  expect_equal(last_density(solve(experiment, "mean-field", list(time.end = 400))), 200, tolerance = 1e-6)
  expect_identical(experiment$process$get_pid(), pid)
})

test_that("each fork has a process of its own", {
  experiment <- opened(logistic, list(time.end = 400))
  equilibrium <- function(birth) last_density(solve(experiment, "mean-field", list(model.birth = birth)))
  expect_equal(unlist(parallel::mclapply(c(0.5, 0.6), equilibrium, mc.cores = 2)), c(300, 400), tolerance = 1e-6)
  expect_equal(equilibrium(0.4), 200, tolerance = 1e-6)
})

test_that("a saved experiment keeps its tables, and leaves the first one open", {
  points <- expand.grid(x = 1:5 / 5 - 0.1, y = 1:5 / 5 - 0.1)
  experiment <- opened(logistic, list(start = list(points = points), space = list(side = 1)))
  file <- withr::local_tempfile()
  saveRDS(experiment, file)
  close(readRDS(file))
  expected <- solve(experiment, "mean-field")$density
  close(experiment)
  again <- readRDS(file)
  withr::defer(close(again))
  expect_identical(solve(again, "mean-field")$density, expected)
  expect_identical(expected$density[1], 25)
})

test_that("rows of several images are refused unless they are pooled", {
  points <- data.frame(image = c(1, 1, 2, 2), x = c(1, 8, 2, 7), y = c(1, 9, 8, 3), area = 1:4)
  expect_error(estimate_pattern(points, progress = FALSE), "--pool", class = "moments_bad_input")
  expect_identical(estimate_pattern(points, pool = TRUE, r = 1, progress = FALSE)$estimates$points[1], 4)
})
