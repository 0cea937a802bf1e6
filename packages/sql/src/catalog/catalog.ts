import { FunctionCatalog } from './functions.js'
import { GuessChecks } from './guess-checks.js'
import { definitions } from './question.js'

/** What one PostgreSQL database has said of itself, since this process last changed a definition. */
export class Catalog {
  #asOf = definitions.count
  #functions = new FunctionCatalog()
  #guesses = new GuessChecks(undefined)

  get functions(): FunctionCatalog {
    this.#forgetIfOld()
    return this.#functions
  }

  get guesses(): GuessChecks {
    this.#forgetIfOld()
    return this.#guesses
  }

  /** An answer that is still on its way goes to the old objects, which nobody reads. */
  #forgetIfOld(): void {
    if (this.#asOf === definitions.count) return
    this.#asOf = definitions.count
    this.#functions = new FunctionCatalog()
    this.#guesses = new GuessChecks(this.#guesses.isBehindPgpool)
  }
}
