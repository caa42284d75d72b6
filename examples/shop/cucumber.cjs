module.exports = {
  default: {
    requireModule: ['tsx'],
    require: ['features/steps/**/*.ts'],
  },
}
