// Reads and points at the Lab in a page that app-driver.js opened.

export const region = (page, name) => page.getByRole('region', { name, exact: true });

/** The text of each cell in the body of a region's table. */
export const tableOf = (within) =>
  within
    .locator('tbody tr')
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.innerText)));

/** The page point at the middle of a grid's pixel, found from the numbers printed along its edges. */
export async function gridPoint(page, name, pixel) {
  const grid = page.getByRole('application', { name, exact: true });
  await grid.scrollIntoViewIfNeeded();
  return grid.evaluate((plot, pixel) => {
    const { left, top } = plot.getBoundingClientRect();
    const along = (anchor, axis, value) => {
      const [a, b] = [...plot.getRootNode().querySelectorAll(`.numbers text[text-anchor=${anchor}]`)].map(
        (text) => [Number(text.textContent), Number(text.getAttribute(axis))],
      );
      return a[1] + ((value - a[0]) * (b[1] - a[1])) / (b[0] - a[0]);
    };
    return [left + along('middle', 'x', pixel[0]), top + along('end', 'y', pixel[1])];
  }, pixel);
}
