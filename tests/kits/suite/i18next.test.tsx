import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createInstance } from 'i18next';
import { I18nextProvider, Trans, useTranslation } from 'react-i18next';

const resources = {
  en: {
    translation: {
      files_one: '{{count}} file',
      files_other: '{{count}} files',
      terms: 'Read <a>the terms</a>',
    },
  },
  fr: {
    translation: {
      files_one: '{{count}} fichier',
      files_other: '{{count}} fichiers',
      terms: 'Lisez <a>les conditions générales</a>',
    },
  },
};

function Page() {
  const { t, i18n } = useTranslation();
  return (
    <>
      <select
        aria-label="Language"
        value={i18n.language}
        onChange={(event) => i18n.changeLanguage(event.target.value)}
      >
        <option value="en">English</option>
        <option value="fr">Français</option>
      </select>
      <h1>{t('files', { count: 2 })}</h1>
      <Trans i18nKey="terms" components={{ a: <a href="/terms" /> }} />
    </>
  );
}

test('the page changes its language', async () => {
  const i18n = createInstance();
  await i18n.init({ lng: 'en', resources });
  render(
    <I18nextProvider i18n={i18n}>
      <Page />
    </I18nextProvider>,
  );
  expect(screen.getByRole('heading')).toHaveTextContent('2 files');
  await userEvent.selectOptions(screen.getByLabelText('Language'), 'Français');
  expect(screen.getByRole('heading')).toHaveTextContent('2 fichiers');
  expect(screen.getByRole('link')).toHaveAccessibleName('les conditions générales');
});
