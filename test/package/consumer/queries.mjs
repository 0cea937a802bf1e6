import './queries.cjs'
