import { sharedCalculator } from '../runtime/shared.ts';
import { excelHost } from './excel/host.ts';
import { mountPane } from './mount.ts';
import { Preferences } from './preferences.ts';

/** `isDarkTheme` is missing from some builds of Excel, and the background's colour from few. */
function isDark(theme: Office.OfficeTheme | undefined): boolean | undefined {
  const green = /^#?[\da-f]{2}([\da-f]{2})/i.exec(theme?.bodyBackgroundColor ?? '')?.[1];
  return green ? parseInt(green, 16) < 128 : theme?.isDarkTheme;
}

void Office.onReady(({ host }) => {
  const root = document.getElementById('pane') as HTMLElement;
  if (host !== Office.HostType.Excel) return root.classList.add('outside');
  root.replaceChildren();
  const preferences = new Preferences({
    language: Office.context.displayLanguage,
    get dark() {
      return isDark(Office.context.officeTheme);
    },
  });
  mountPane(root, excelHost, sharedCalculator(), preferences);
});
