\name{moments_results}
\alias{moments_results}
\alias{as.data.frame.moments_results}
\alias{as.fv.moments_results}
\alias{as.ppp.moments_results}
\alias{as_fv}
\alias{coef.moments_results}
\alias{confint.moments_results}
\alias{plot.moments_results}
\alias{print.moments_results}
\alias{summary.moments_results}
\title{Methods for the results of Spatial Moments}
\description{
\code{summary} gathers the main answers, and \code{plot} draws one table. \code{coef} and \code{confint} give a fit's
estimates. spatstat's \code{as.ppp(results, replicate = 1, time = NULL)} gives a saved pattern, by default the last.
\code{as_fv} gives an estimate as spatstat's \code{fv}, and so does its \code{as.fv} for K of the whole pattern.
}
\usage{
\method{print}{moments_results}(x, \dots)
\method{summary}{moments_results}(object, \dots)
\method{plot}{moments_results}(x, table = NULL, value = NULL, \dots)
\method{as.data.frame}{moments_results}(x, row.names = NULL, optional = FALSE, \dots, table = NULL)
\method{coef}{moments_results}(object, method = NULL, \dots)
\method{confint}{moments_results}(object, parm, level = NULL, method = NULL, \dots)
as_fv(results, statistic = c("k", "l", "g"), from = "all", to = from, \dots)
}
\arguments{
\item{x, object, results}{what a command of this package returned.}
\item{table}{the name of a table. By default it is the one that answers the manifest's question.}
\item{value}{the column to draw.}
\item{method}{the label of a fitted method. By default it is the first.}
\item{parm}{the paths or numbers of some fitted values.}
\item{level}{the level of the intervals, which must be the one that the fit was run with.}
\item{statistic, from, to}{which statistic, and between which species.}
\item{row.names, optional}{unused.}
\item{\dots}{for \code{plot}, graphical parameters. Otherwise the values of columns by which rows are chosen, such as
those of a sweep.}
}
