export interface Term {
  name: string;
  meaning: string;
  /** Finds it in a text. */
  written: RegExp;
}

const term = (name: string, written: RegExp, meaning: string): Term => ({ name, written, meaning });

/** The terms of art that results use, each in a sentence or two. */
// prettier-ignore
export const glossary: Term[] = [
  term('Return period', /return period/i, 'The mean time between events at least this extreme. A 100-year event has about a 1% chance in any year.'),
  term('OR', /\bOR\b/, 'Counts the events in which at least one of the values is exceeded.'),
  term('AND', /\bAND\b/, 'Counts the events in which all of the values are exceeded at once.'),
  term('Kendall return period', /(?<!Mann–)Kendall(?!’s|'s| function)/, 'Counts every event that is rarer by the OR measure, whatever its values. Survival Kendall does the same by the AND measure.'),
  term('Kendall function', /Kendall function/, 'The share of events whose joint probability is at most a given level.'),
  term('Water year', /water year/i, 'A year that starts in a chosen month, best a dry one, so that no wet season is split.'),
  term('Baseflow', /baseflow/i, 'The slow part of a river’s flow, which would be there without the flood.'),
  term('SPI', /\bSPI\b/, 'Standardized Precipitation Index: the rain of the last months (12 for SPI-12) on a scale where 0 is usual, −1 is reached one time in six, and −2 one time in 44.'),
  term('SPEI', /\bSPEI\b/, 'Standardized Precipitation Evapotranspiration Index: like SPI, for rain less evaporative demand.'),
  term('JDI', /\bJDI\b/, 'Joint Deficit Index: the rain of the last 1 to 12 months joined in one number, on the scale of SPI. The empirical form ranks the record’s months; the Gaussian form fits a copula, and so can rank the very driest.'),
  term('Severity', /\bseverity\b(?! and coverage)/i, 'The sum, over a drought’s months, of the index’s shortfall below the threshold.'),
  term('Severity and coverage', /severity and coverage|\bDSCI\b/i, 'The Drought Severity and Coverage Index: from 0, for no drought, to 500, for exceptional drought everywhere.'),
  term('Inter-arrival time', /inter-arrival/i, 'The time from the start of one event to the start of the next.'),
  term('ET0', /\bET0\b/, 'Reference evapotranspiration: the water that well-watered short grass would lose in this weather.'),
  term('Copula', /copula/i, 'A model of how variables go together, apart from the size of each. Its families (Gumbel, Clayton, BB7 and so on) differ mainly in how closely they tie the extremes.'),
  term('Vine', /\bvines?\b/i, 'A model of three or more variables, built from copulas of pairs. A D-vine joins them in a chain, a C-vine around one variable at a time, and an R-vine in any tree.'),
  term('Margin', /\bmargins?\b/i, 'The distribution of one variable on its own.'),
  term('cdf', /\bcdf\b/, 'Cumulative distribution function: the chance of a value no higher than a given one.'),
  term('GEV', /\bGEV\b/, 'Generalized extreme value, the usual distribution for annual maxima.'),
  term('Kendall’s τ', /τ/, 'A correlation of ranks: 1 if two variables always rise together, 0 if they are unrelated, −1 if one always falls as the other rises.'),
  term('Spearman’s ρ', /Spearman/, 'The ordinary (Pearson) correlation, taken of ranks in place of values.'),
  term('Log-likelihood', /log-likelihood|ℓ/i, 'How probable a model makes the observations. Higher is better.'),
  term('AIC', /\bAICc?\b/, 'Akaike’s information criterion: a model’s misfit, with a penalty for each parameter. Lower is better, and a gap under 2 means little. AICc corrects it for a short record.'),
  term('BIC', /\bBIC\b/, 'The Bayesian information criterion: like AIC, with a higher price on parameters.'),
  term('p-value', /p-value|(?<![\w’'-])p(?![\w.-])/, 'The chance of evidence this strong if the model tested were true, or if there were no trend or link. Below 0.05, it is rejected.'),
  term('Replicate', /replicates?\b/i, 'One of many records drawn at random from the fitted model.'),
  term('Bootstrap', /bootstrap/i, 'Repeating the fit on many simulated or resampled records, to see how much the answer could vary.'),
  term('AD, A²', /\bAD\b|A²|Anderson–Darling/, 'The Anderson–Darling distance between a distribution and the record, which stresses the tails. Lower is better.'),
  term('KS', /\bKS\b/, 'The Kolmogorov–Smirnov distance: the largest gap between fitted and observed probabilities.'),
  term('χ²', /χ²/, 'Compares the counts observed in classes with those expected. Lower is better.'),
  term('Sn', /\bSn\b/, 'The Cramér–von Mises distance between a copula and the record. Lower is better.'),
  term('Q-Q plot', /Q-Q/, 'Each observation against the value that the distribution expects at its rank.'),
  term('Rosenblatt test', /Rosenblatt/, 'Asks whether the record could have come from the fitted model.'),
  term('Vuong’s test', /Vuong/, 'Asks whether one model fits better than another by more than chance.'),
  term('Mann–Kendall test', /Mann–Kendall/, 'Asks whether values rise or fall over time, by their ranks.'),
  term('Sen’s slope', /\bSen\b/, 'A trend line that outliers hardly move: the median of the slopes between all pairs of values.'),
  term('Pettitt test', /Pettitt/, 'Looks for one sudden shift in the level of a record.'),
  term('Stationary', /\bstationary/i, 'The same in every year, with no trend.'),
  term('RMSE', /\bRMSE\b/, 'Root mean square error: the typical size of an error, with large ones weighing more.'),
  term('MAE', /\bMAE\b/, 'Mean absolute error.'),
  term('NSE', /\bNSE\b/, 'Nash–Sutcliffe efficiency: 1 is perfect, and 0 is no better than the mean.'),
  term('KGE', /\bKGE\b/, 'Kling–Gupta efficiency: correlation, spread and bias in one score. 1 is perfect.'),
  term('CRPS', /\bCRPS\b/, 'Continuous ranked probability score: the error of a whole predicted distribution. Lower is better.'),
];
