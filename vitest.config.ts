import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** The tours of every view take longest, so they start first and the other files fill in around them. */
class ToursFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => (moduleId.endsWith('/access.test.ts') ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  test: {
    // A driven browser waits for frames half of the time, so two cores serve three workers.
    maxWorkers: 3,
    maxConcurrency: 2,
    // Files share a worker's modules, so a test must put back any global that it changes.
    isolate: false,
    unstubGlobals: true,
    sequence: { sequencer: ToursFirst },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['tests/unit/**/*.test.ts'], setupFiles: ['tests/unit/seed.ts'] },
      },
      {
        extends: true,
        test: { name: 'e2e', include: ['tests/e2e/**/*.test.ts'], expect: { poll: { timeout: 20_000 } } },
      },
      { extends: true, test: { name: 'package', include: ['tests/package/*.test.ts'] } },
      ...['firefox', 'webkit', 'upgrade'].map((name) => ({
        extends: true as const,
        test: { name, include: [`tests/${name}/*.test.ts`], expect: { poll: { timeout: 20_000 } } },
      })),
    ],
  },
});
