\name{load_experiment}
\alias{load_experiment}
\alias{solve.moments_experiment}
\alias{close.moments_experiment}
\alias{print.moments_experiment}
\title{Keep an experiment open for many solves}
\description{
\code{load_experiment} checks a manifest, and keeps one process of the program open for it. \code{solve} then runs one
method in memory, with other values if you give any, which is quick enough for \code{optim} or a sampler. An interrupt
stops a solve and leaves the experiment open. The process ends with \code{close}, or when R ends. A copy that
\code{readRDS} or a cluster makes starts a process of its own.
}
\usage{
load_experiment(manifest, set = list(), plugins = NULL)
\method{solve}{moments_experiment}(a, b, values = list(), \dots, method = b)
\method{close}{moments_experiment}(con, \dots)
\method{print}{moments_experiment}(x, \dots)
}
\arguments{
\item{manifest, set, plugins}{as for \code{\link{run_experiment}}.}
\item{a, con, x}{what \code{load_experiment} returned.}
\item{b, method}{the label of one of the manifest's methods.}
\item{values}{a list or a vector of values for this solve alone, named by their dotted paths.}
\item{\dots}{unused.}
}
\value{
\code{solve} returns the method's tables as \code{\link{run_experiment}} does, but with no folder and no report.
It leaves out a manifest's \code{fit} and \code{analyse}, and of a sweep it takes the first scenario.
}
