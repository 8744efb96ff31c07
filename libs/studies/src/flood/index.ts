export * from './flood-study.js';
