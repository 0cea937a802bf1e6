/**
 * Creates and fills the schema `reqcache_shop`, and touches nothing outside it. It runs as one
 * transaction under a lock, so several processes may start at once; data already there is kept.
 */
export const SET_UP = `
select pg_advisory_xact_lock(hashtext('reqcache_shop'));
create schema if not exists reqcache_shop;

create table if not exists reqcache_shop.tenants (
  id int primary key, name text not null, currency text not null, tax_percent int not null
);
create table if not exists reqcache_shop.users (
  id int primary key, tenant_id int not null references reqcache_shop.tenants,
  name text not null, admin boolean not null, discount_percent int not null
);
create table if not exists reqcache_shop.products (
  id int primary key, tenant_id int not null references reqcache_shop.tenants,
  name text not null, price_cents int not null
);
create index if not exists products_by_tenant on reqcache_shop.products (tenant_id, id);
create table if not exists reqcache_shop.orders (
  id int primary key, user_id int not null references reqcache_shop.users
);
create table if not exists reqcache_shop.order_lines (
  order_id int references reqcache_shop.orders, position int,
  product_id int not null references reqcache_shop.products, quantity int not null,
  primary key (order_id, position)
);

-- Row n of users, products and orders belongs to tenant 1 + (n - 1) % 5. Users 1 to 5 are admins.
insert into reqcache_shop.tenants
  select n, 'Shop ' || n, (array['EUR', 'USD', 'GBP'])[1 + (n - 1) % 3], 15 + n
  from generate_series(1, 5) n on conflict do nothing;
insert into reqcache_shop.users
  select n, 1 + (n - 1) % 5, 'Customer ' || n, n <= 5, n % 4 * 5
  from generate_series(1, 100) n on conflict do nothing;
insert into reqcache_shop.products
  select n, 1 + (n - 1) % 5, 'Product ' || n, 100 + n * 37 % 9900
  from generate_series(1, 5000) n on conflict do nothing;
insert into reqcache_shop.orders select n, n from generate_series(1, 100) n on conflict do nothing;
insert into reqcache_shop.order_lines
  select n, line, 1 + (n - 1) % 5 + 5 * ((n * 7 + line * 13) % 1000), 1 + line % 3
  from generate_series(1, 100) n, generate_series(1, 1 + n * 9 % 40) line on conflict do nothing;
analyze reqcache_shop.tenants, reqcache_shop.users, reqcache_shop.products, reqcache_shop.orders,
  reqcache_shop.order_lines;
`
