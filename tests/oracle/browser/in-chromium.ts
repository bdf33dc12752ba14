/** Drives Chromium with trusted input, and reads roles from its own accessibility tree. */
import type { CDPSession, Page } from 'playwright-core';

import type { Driver, Matcher } from './driver';

const ROLES: Record<string, string | undefined> = { image: 'img', none: 'presentation' };

/** The role, name and states that Chromium gives assistive technology for an element. */
async function accessible(session: CDPSession, id: string): Promise<Record<string, unknown>> {
  const { result } = await session.send('Runtime.evaluate', {
    expression: `document.getElementById('${id}')`,
  });
  const { nodes } = await session.send('Accessibility.getPartialAXTree', {
    objectId: result.objectId!,
    fetchRelatives: false,
  });
  const { role, name, value, properties = [] } = nodes[0]!;
  return {
    ...Object.fromEntries(properties.map((property) => [property.name, property.value.value])),
    role: ROLES[role?.value] ?? role?.value,
    name: name?.value.trim(),
    value: value?.value,
  };
}

export async function chromiumDriver(page: Page): Promise<Driver> {
  const session = await page.context().newCDPSession(page);
  const at = (id: string) => page.locator(`#${id}`);
  async function pointOf(id: string) {
    const { x, y, width, height } = (await at(id).boundingBox())!;
    // Furrow's pointer lands after the text.
    return { x: x + width * 0.8, y: y + height * 0.8 };
  }
  async function click(id: string, options?: Parameters<Page['mouse']['click']>[2]) {
    const { x, y } = await pointOf(id);
    await page.mouse.click(x, y, options);
  }
  const states: Record<Matcher, (id: string) => Promise<boolean>> = {
    toBeChecked: async (id) => (await accessible(session, id))['checked'] === 'true',
    toBeDisabled: (id) => at(id).evaluate((node) => node.matches(':disabled')),
    toBeInvalid: async (id) => (await accessible(session, id))['invalid'] !== 'false',
    toBeRequired: async (id) => (await accessible(session, id))['required'] === true,
    toBeVisible: (id) =>
      at(id).evaluate((node) => node.checkVisibility({ visibilityProperty: true })),
  };

  return {
    hover: (id) => pointOf(id).then(({ x, y }) => page.mouse.move(x, y)),
    click,
    rightClick: (id) => click(id, { button: 'right' }),
    dblClick: (id) => click(id, { clickCount: 2 }),
    async touch(...ids) {
      const fingers = [];
      for (const [index, id] of ids.entries()) {
        fingers.push({ id: index, ...(await pointOf(id)) });
        await session.send('Input.dispatchTouchEvent', {
          type: 'touchStart',
          touchPoints: fingers,
        });
      }
      for (const finger of fingers) {
        await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [finger] });
      }
    },
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    type: (text) => page.keyboard.type(text),
    async paste(text) {
      await page.evaluate((copied) => {
        document.addEventListener('copy', (event) => {
          event.clipboardData!.setData('text/plain', copied);
          event.preventDefault();
        });
      }, text);
      await page.keyboard.press('ControlOrMeta+c');
      await page.keyboard.press('ControlOrMeta+v');
    },
    pickAgain: (id) => click(id).then(() => page.keyboard.press('Enter')),
    async upload(id) {
      const [dialog] = await Promise.all([page.waitForEvent('filechooser'), click(id)]);
      await dialog.setFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
    },
    fireClick: (id) => at(id).dispatchEvent('click'),
    read: (look) => page.evaluate(`(${String(look)})((id) => document.getElementById(id))`),
    focused: () => page.evaluate(() => document.activeElement!.id),
    log: () => page.evaluate('oracle.log'),
    async hasRole(id, role, { value, ...options } = {}) {
      const found = await accessible(session, id);
      const wanted = { role, ...options, ...(value && { value: value.now }) };
      return Object.entries(wanted).every(([name, state]) => found[name] === state);
    },
    hasLabel: async (id, text) => (await accessible(session, id))['name'] === text,
    hasText: async (id, text) => (await at(id).innerText()).replace(/\s+/g, ' ') === text,
    hasStyle: (id, name, value) =>
      at(id).evaluate(
        (node, [property, text]) => {
          const probe = node.parentElement!.appendChild(document.createElement('p'));
          probe.style.setProperty(property, text);
          const [own, wanted] = [node, probe].map((one) =>
            getComputedStyle(one).getPropertyValue(property),
          );
          return CSS.supports(property, text) && own === wanted;
        },
        [name, typeof value === 'number' ? `${value}px` : value] as const,
      ),
    formValue: (id, name) =>
      at(id).evaluate(
        (form, key) => new FormData(form as HTMLFormElement).get(key) as string | null,
        name,
      ),
    passes: (id, matcher) => states[matcher](id),
  };
}
