CREATE TABLE IF NOT EXISTS shop_product (
  sku TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  price_cents INT NOT NULL,
  note TEXT DEFAULT 'New in stock'
);
CREATE TABLE IF NOT EXISTS shop_stock (sku TEXT PRIMARY KEY, units INT NOT NULL CHECK (units >= 0));
CREATE TABLE IF NOT EXISTS shop_order (id BIGSERIAL PRIMARY KEY, placed_at TIMESTAMPTZ NOT NULL DEFAULT now());
CREATE TABLE IF NOT EXISTS shop_line (
  order_id BIGINT REFERENCES shop_order,
  sku TEXT REFERENCES shop_stock,
  units INT NOT NULL,
  PRIMARY KEY (order_id, sku)
);
INSERT INTO shop_stock VALUES ('kettle', 2), ('mug', 10) ON CONFLICT DO NOTHING;
