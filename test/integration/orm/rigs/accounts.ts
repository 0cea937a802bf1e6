import pg from 'pg'

// Three ways to give account 1 a balance of 7.
export const SET = 'update accounts set balance = 7 where id = 1'
export const CTE = `with changed as (${SET} returning id) select * from changed`
export const ROW = { id: 1, balance: 7 }

/** A pool's `end` resolves before its sockets have closed, and dropping the database then makes them fail. */
export const poolOf = (url, max) => new pg.Pool({ connectionString: url, max }).on('error', () => {})
