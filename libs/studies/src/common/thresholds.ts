/** A test with a smaller p-value is reported as significant. */
export const SIGNIFICANCE = 0.05;

/** Joint periods beyond this many lengths of the record rest on a model's form, not on the data. */
export const TRUSTED_SPAN = 3;
