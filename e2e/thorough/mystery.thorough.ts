import { ENTRIES } from '../../src/models/catalogue';
import { expect, open, settled, test } from '../support/test';

for (const { id } of ENTRIES) {
  test(`${id} makes an activity, and tells no mystery value`, async ({ page }) => {
    await open(page, `/activity/new?model=${id}&lang=en`);
    await page.getByRole('button', { name: 'Number', exact: true }).click();
    await page.getByRole('button', { name: 'Sketch', exact: true }).click();
    await page.getByLabel('Title').focus();
    await page.getByText('Change the starting values').click();
    await settled(page);
    await expect(page.getByRole('alert')).toHaveCount(0);
    const chooser = page.getByRole('combobox', { name: 'Mystery value' });
    const names = await chooser
      .locator('option')
      .evaluateAll((all) => all.map((option) => option.getAttribute('value')!).filter(Boolean));
    const figure = page.locator('.editor-glimpse');
    for (const name of names) {
      await chooser.selectOption(name);
      await settled(page);
      await expect(figure.locator('.plot-run, canvas').first(), name).toBeAttached();
      // A value with digits that nothing else has, where the parameter takes one.
      const box = page.locator(`details [data-name="${name}"]`).getByRole('textbox');
      const usual = await box.inputValue();
      const secret = String(+(0.9137 * (Number(usual) || 0.1)).toPrecision(4));
      await box.fill(secret);
      await box.press('Enter');
      await settled(page);
      for (const fill of await figure.getByRole('button', { name: /^123/ }).all())
        await fill.click();
      // A curve may well end at the value: that is the evidence.
      const said = (await figure.ariaSnapshot()).replace(/it starts at .*/g, '');
      expect(said, name).not.toContain(secret);
      await box.fill(usual);
      await box.press('Enter');
    }
  });
}
