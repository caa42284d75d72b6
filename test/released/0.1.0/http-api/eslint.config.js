import sumerish from 'sumerish-gherkin/eslint'
import typescript from 'typescript-eslint'

export default [
  {
    files: ['**/*.ts'],
    // With type information the plugin judges real types, and not only what the syntax proves.
    languageOptions: {
      parser: typescript.parser,
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
  },
  sumerish.configs.recommended,
]
