import { describe, expect, it } from '@jest/globals';
import { describeWith, expectClose, readReference } from '@qanat/testing';
import { createDistribution } from '../distributions/index.js';
import { familyOfReference } from '../distributions/testing/models.js';
import { lMoments } from '../sample/index.js';
import { rankMargins } from './index.js';

const boundAtZero = ['exponential', 'gpd', 'burr12ZeroLocation'];

describeWith('shared', 'fits to real records, against R and SciPy', () => {
  describe.each(Object.entries(readReference('marginal-fits.json').samples))('%s', (_, sample) => {
    const { values } = sample;
    const fitOf = (key, estimator, location = boundAtZero.includes(key) ? 0 : undefined) =>
      rankMargins(values, {
        estimator,
        location,
        rankBy: 'aic',
        families: [familyOfReference(key)],
      })[0];

    function expectSame(fit, reference, likelihoodTolerance) {
      for (const [label, value] of Object.entries(reference.parameters)) {
        expectClose(fit.model.parameters[label], value, { relative: 1e-5, label });
      }
      if (reference.logLik === null)
        expect(fit).toMatchObject({ logLikelihood: null, suitable: false });
      else expectClose(fit.logLikelihood, reference.logLik, { absolute: likelihoodTolerance });
      if (reference.ad === null) expect(fit.andersonDarling).toBeNull();
      else expectClose(fit.andersonDarling, reference.ad, { relative: 1e-4 });
      expectClose(fit.kolmogorovSmirnov, reference.ks, { absolute: 1e-6 });
      expectClose(fit.kolmogorovSmirnovP, reference.ksP, { absolute: 1e-5 });
      expectClose(createDistribution(fit.model).quantile(sample.q100Probability), reference.q100, {
        relative: 1e-5,
      });
    }

    it('has the same L-moments', () => {
      for (const [label, value] of Object.entries(sample.lMoments)) {
        expectClose(lMoments(values)[label], value, { relative: 1e-10, label });
      }
    });

    const fits = Object.entries(sample.fits);

    it.each(fits.filter(([, fit]) => fit.lMoments))('fits %s by L-moments', (key, reference) => {
      // Off its peak the likelihood is steep, and magnifies the error of R's approximations.
      expectSame(fitOf(key, 'l-moments'), reference.lMoments, 2e-4);
    });

    it.each(fits)(
      'fits %s by likelihood, or by spacings where that has no peak',
      (key, reference) => {
        const fit = fitOf(key, 'likelihood');
        const { status, parameters } = reference.maximumLikelihood;
        if (status === 'interior') expectSame(fit, reference.maximumLikelihood, 1e-7);
        else expect(fit).toMatchObject({ method: 'spacings', suitable: true });
        if (status === 'locationAtSmallestValue') {
          expectSame(
            fitOf(key, 'likelihood', parameters.location),
            reference.maximumLikelihood,
            1e-7,
          );
        }
      },
    );
  });
});
