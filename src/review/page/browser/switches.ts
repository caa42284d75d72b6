// The switches for the view, the language and hyphens. The styles read them from `<body>`.
import { readAddress, writeAddress } from './address.js'

const { dataset, classList } = document.body
const byId = (id: string): HTMLElement | null => document.getElementById(id)
const languageButtons = [...document.querySelectorAll<HTMLInputElement>('[name=language]')]
const usualLanguage = (): string => (dataset.view === 'reader' ? 'english' : 'both')

export function startSwitches(): void {
  const reader = byId('reader') as HTMLInputElement
  const hyphens = byId('hyphens') as HTMLInputElement | null
  const failures = byId('failures') as HTMLDetailsElement | null
  const viewAsWritten = dataset.view

  function apply(language: string | null): void {
    dataset.view = reader.checked ? 'reader' : 'review'
    const isKnown = languageButtons.some(({ value }) => value === language)
    dataset.language = language !== null && isKnown ? language : usualLanguage()
    for (const button of languageButtons) button.checked = button.value === dataset.language
    classList.toggle('no-hyphens', hyphens?.checked === false)
    writeAddress({
      view: dataset.view === viewAsWritten ? '' : dataset.view,
      language: dataset.language === usualLanguage() ? '' : dataset.language,
    })
  }

  reader.addEventListener('change', () => {
    apply(null)
  })
  for (const control of [...languageButtons, hyphens])
    control?.addEventListener('change', () => {
      apply(languageButtons.find(({ checked }) => checked)?.value ?? null)
    })

  const address = readAddress()
  reader.checked = (address.get('view') ?? viewAsWritten) === 'reader'
  reader.parentElement?.removeAttribute('hidden')
  apply(address.get('language'))
  if (failures) failures.open = !reader.checked
}
