import { button, dragOn, labelled } from '../../tests/support/app-driver.js';

/** What an artist does at the editor, by its buttons and keys. */
export function artistAt(page) {
  async function keys(...names) {
    for (const name of names) await page.keyboard.press(name);
  }

  async function type(field, text) {
    await field.fill(text);
    await keys('Enter');
  }

  async function rename(key, name) {
    await keys(key);
    await type(page.getByRole('dialog').getByRole('textbox'), name);
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
  }

  /** `options` are by label. */
  async function set(options) {
    for (const [label, value] of Object.entries(options)) {
      const control = labelled(page, label);
      if (typeof value === 'boolean') await control.setChecked(value);
      else if (await control.evaluate((element) => element.matches('select')))
        await control.selectOption(value);
      else await control.fill(String(value));
    }
  }

  return {
    keys,
    set,
    drag: (...path) => dragOn(page, path),
    color: (hex) => type(labelled(page, 'Hex colour'), hex),
    namePicture: (name) => rename('F2', name),
    nameLayer: (name) => rename('Shift+F2', name),
    async tool(name, options = {}) {
      await button(page, name).click();
      await set(options);
      await labelled(page, 'Canvas').focus();
    },
    async through(...points) {
      for (const point of points) await dragOn(page, [point]);
      await keys('Enter');
    },
  };
}
