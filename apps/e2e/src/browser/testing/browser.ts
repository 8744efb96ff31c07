import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import { chromiumPath } from '@qanat/testing';
import { chromium, type Browser, type Page } from 'playwright-core';
import { signUp, startPortal, type Client, type Portal } from '../../testing/index.js';

const PATIENCE_MS = 90_000;
const DESKTOP = { width: 1440, height: 900 };

/** Chromium logs each refusal of the API, though the page shows it as it should. */
const isShownRefusal = (text: string, address: string) =>
  /status of 4\d\d/.test(text) && address.includes('/api/');

/**
 * Gives the enclosing `describe` a portal and a browser. A test fails if one of its pages logs an
 * error or asks for anything outside the portal.
 */
export function usePortalInBrowser(environment = () => ({})) {
  let portal: Portal;
  let browser: Browser;
  let problems: string[] = [];

  beforeAll(async () => {
    portal = await startPortal({ web: true, env: environment() });
    browser = await chromium.launch({
      executablePath: chromiumPath,
      args: ['--disable-background-networking'],
    });
  });
  afterEach(async () => {
    const seen = problems;
    await Promise.all(browser.contexts().map((context) => context.close()));
    problems = [];
    expect(seen).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await portal?.stop();
  });

  /** A new browser window at `path`, signed in as `client` if one is given. */
  async function open(path: string, client?: Client): Promise<Page> {
    const context = await browser.newContext({
      baseURL: portal.url,
      viewport: DESKTOP,
      reducedMotion: 'reduce',
    });
    context.setDefaultTimeout(PATIENCE_MS);
    const cookies = [...(client?.cookies ?? [])];
    await context.addCookies(cookies.map(([name, value]) => ({ name, value, url: portal.url })));
    await context.route(
      (url) => url.origin !== portal.url,
      (route) => {
        problems.push(`Asked for ${route.request().url()}`);
        return route.abort();
      },
    );
    const page = await context.newPage();
    page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
    page.on('console', (message) => {
      const [text, { url }] = [message.text(), message.location()];
      if (message.type() === 'error' && !isShownRefusal(text, url)) problems.push(`${url} ${text}`);
    });
    await page.goto(path);
    return page;
  }

  return { open, dataDir: () => portal.dataDir, signUp: (name?: string) => signUp(portal, name) };
}
