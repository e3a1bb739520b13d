/** Shows the browser's file chooser. `chosen` is not called if the user cancels. */
export function chooseBackup(chosen: (file: File) => unknown): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: '.zip,.jaggies' });
  input.onchange = () => input.files?.[0] && chosen(input.files[0]);
  input.click();
}
