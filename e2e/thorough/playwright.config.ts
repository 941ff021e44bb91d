import { defineConfig } from '@playwright/test';
import tests from '../../playwright.config';

process.env.HIDRA_SWEEP = 'all';

export default defineConfig({
  ...tests,
  testDir: '..',
  testMatch: ['*.thorough.ts', 'catalogue.spec.ts', 'export-contract.spec.ts'],
  outputDir: '../../test-results',
  timeout: 10 * 60_000,
  reporter: 'list',
});
