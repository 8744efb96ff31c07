export * from '@qanat/stats';
