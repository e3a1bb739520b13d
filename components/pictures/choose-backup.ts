/** Shows the browser's file chooser. `chosen` is not called if the user cancels. */
export function chooseBackup(chosen: (file: File) => unknown): void {
  // With no `accept`: iOS greys out files whose extension it does not know.
  const input = Object.assign(document.createElement('input'), { type: 'file', hidden: true });
  input.addEventListener('cancel', () => input.remove());
  input.addEventListener('change', () => {
    input.remove();
    if (input.files?.length) chosen(input.files[0]);
  });
  // Safari sends no events to an input that is outside the page.
  document.body.append(input);
  input.click();
}
