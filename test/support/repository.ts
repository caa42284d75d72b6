// A user's project in a git repository, for the review of a change.
import { Project } from './project.js'

export class Repository extends Project {
  /** A repository whose branch `main` has these files, with the branch `work` checked out. */
  static async of(files) {
    const repository = new Repository({ '.gitignore': 'node_modules', ...files })
    await repository.git('init', '--initial-branch=main')
    await repository.commit()
    await repository.git('checkout', '-b', 'work')
    return repository
  }

  git(...args) {
    return this.succeed('git', '-c', 'user.name=T', '-c', 'user.email=t@example.test', ...args)
  }

  async commit() {
    await this.git('add', '--all')
    await this.git('commit', '--no-gpg-sign', '--message=A change')
  }

  /** The `change` in the JSON of a review since `main`. */
  async change(...args) {
    const { stdout, stderr } = await this.sumerish(
      'review',
      '--since',
      'main',
      '--format',
      'json',
      ...args,
    )
    if (stdout === '') throw new Error(stderr)
    return JSON.parse(stdout).change
  }
}
