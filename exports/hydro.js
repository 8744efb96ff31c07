export * from '@qanat/hydro';
