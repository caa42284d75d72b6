import { Then, When, pending } from 'sumerish-gherkin/cucumber'

When('Sku-{string}-add-do', () => pending())
Then('Sku-en-{int}-is', () => pending())
Then('Unused-is', () => pending())
