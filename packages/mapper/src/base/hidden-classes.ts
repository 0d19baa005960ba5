const specimens: object[] = []

/**
 * Keeps an empty instance of a class that is made for one call and used for each of its rows. A full garbage collection
 * that finds no instance forgets the hidden class, and with it the compiled code of the loop. The next call then runs
 * slowly until that is compiled again.
 */
export function keepHiddenClass(specimen: object): void {
  specimens.push(specimen)
}
