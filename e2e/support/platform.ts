import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Call } from '../../src/classroom/scorm/moodle.test-support';

interface Cmi {
  core: { lesson_status: string; score: { raw: string } };
  interactions: Record<string, { id: string; student_response: string; result: string }>;
}

/** What the page of `openPlatform` holds. */
interface Platform {
  API: Record<string, (...given: string[]) => string> & { cmi: object };
  calls: Call[];
  refused: Call[];
}

const RUNTIME = createRequire(import.meta.url).resolve('scorm-again/scorm12');

/** Runs in the platform's page. */
function launch(held: object) {
  const { Scorm12API } = window as unknown as { Scorm12API: new (options: object) => never };
  const API: Platform['API'] = new Scorm12API({ logLevel: 5 });
  API.loadFromJSON(held as never);
  const platform = Object.assign(window, { API, calls: [] as Call[], refused: [] as Call[] });
  for (const name of ['LMSInitialize', 'LMSGetValue', 'LMSSetValue', 'LMSCommit', 'LMSFinish']) {
    const call = API[name].bind(API);
    API[name] = (...given) => {
      const result = call(...given);
      platform.calls.push([name, ...given] as Call);
      if (API.LMSGetLastError() !== '0') platform.refused.push([name, ...given] as Call);
      return result;
    };
  }
  document.body.innerHTML = '<iframe title="SCO" src="sco/index.html" width="100%" height="500">';
}

/** A platform on the site's own origin, with `scorm-again` as its runtime, that plays a package. */
export async function openPlatform(page: Page, zip: Buffer) {
  const files = unzipSync(zip);
  await page.route('**/platform/**', (route) => {
    const [, name] = route.request().url().split('/sco/');
    const body = name ? Buffer.from(files[name]) : '<link rel="icon" href="data:,"><body>';
    return route.fulfill({ body, contentType: 'text/html' });
  });
  return {
    files,
    async enter(cmi = {}) {
      await page.goto('platform/course');
      await page.addScriptTag({ content: readFileSync(RUNTIME, 'utf8') });
      await page.evaluate(launch, cmi);
      return page.frameLocator('iframe');
    },
    /** Closes the package, and gives what the platform then holds. */
    leave: () =>
      page.evaluate(async () => {
        const frame = document.querySelector('iframe')!;
        await new Promise((onload) => Object.assign(frame, { onload, src: 'about:blank' }));
        const { API, calls, refused } = window as unknown as Platform;
        return { calls, refused, cmi: JSON.parse(JSON.stringify(API.cmi)) as Cmi };
      }),
  };
}
