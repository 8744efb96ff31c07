import { seriesToCsv, syntheticRiver } from '@qanat/sample-data';
import type { Locator, Page } from 'playwright-core';

type Scope = Page | Locator;

export const button = (scope: Scope, name: string | RegExp) =>
  scope.getByRole('button', { name, exact: true });
export const link = (scope: Scope, name: string | RegExp) =>
  scope.getByRole('link', { name, exact: true });
export const heading = (scope: Scope, name: string | RegExp) =>
  scope.getByRole('heading', { name, exact: true });
export const field = (scope: Scope, name: string | RegExp) => scope.getByLabel(name).first();

export const riverCsv = (years: number) =>
  seriesToCsv([{ ...syntheticRiver({ years }), name: 'discharge' }]);

/** Hands files, given by name and content, to the page's drop zone. */
export function dropFiles(page: Page, files: Record<string, string | Buffer>) {
  return page.getByLabel('Files to import').setInputFiles(
    Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(content),
    })),
  );
}

export const openSection = (page: Page, name: string) =>
  link(page.getByRole('navigation'), name).click();

export async function choose(page: Page, label: string, option: string | RegExp) {
  await page.getByRole('combobox', { name: label, exact: true }).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

/** Presses Tab until the focus is on `target`. Throws if it is out of the keyboard's reach. */
export async function tabTo(page: Page, target: Locator) {
  for (let presses = 0; presses < 100; presses++) {
    if (await target.evaluate((element) => element.matches(':focus'))) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab does not reach ${target}.`);
}

/** The answer in words, once the run on the page is done. Throws its reason if it failed. */
export async function waitForAnswer(page: Page): Promise<string> {
  const answer = page.getByRole('region', { name: 'Answer' });
  const failure = page.getByRole('alert', { name: /could not be/ });
  await answer.or(failure).waitFor();
  if (await failure.isVisible()) throw new Error(await failure.innerText());
  return answer.innerText();
}

/** Does something that starts another run, and waits for its page. */
export async function startAnotherRun(page: Page, control: Locator) {
  const before = page.url();
  await control.click();
  await page.waitForURL((url) => url.href !== before && /studies\/[\da-f-]+$/.test(url.href));
}

/** From a page with a drop zone to the contours of a discharge record's floods. */
export async function studyFloods(page: Page, fileName: string, content: string | Buffer) {
  await dropFiles(page, { [fileName]: content });
  await button(page, 'Import').click();
  await button(page, 'Run flood frequency').click();
  const answer = await waitForAnswer(page);
  const contours = page.getByRole('application', { name: /Volume .* against Peak/ });
  await contours.locator('path').first().waitFor({ state: 'attached' });
  return { answer, contours };
}

/** The text of the file that a control downloads. */
export async function download(page: Page, control: Locator): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return Buffer.concat(await (await file.createReadStream()).toArray()).toString();
}
