const SERVERS = {
  TEST_DATABASE_URL:
    'the tests that need several PostgreSQL connections or its time limits. The others ran on PGlite',
  TEST_MONGODB_URL: 'the tests of Mongoose',
  TEST_MYSQL_URL: 'the tests of mysql2',
  TEST_PGBOUNCER_URL: 'prefetch behind PgBouncer',
  TEST_PGPOOL_URL: 'prefetch behind Pgpool-II',
  TEST_REDIS_URL: 'the tests that wait for Redis',
}

/** Vitest calls this after the last test. */
export function teardown() {
  for (const [name, tests] of Object.entries(SERVERS))
    if (!process.env[name]) console.log(`${name} is not set, so this run skipped ${tests}.`)
}
