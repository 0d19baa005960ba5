-- Requests run as this role. The owner of a table, and a superuser, would pass its row security.
DO $$ BEGIN CREATE ROLE shop_tenant; EXCEPTION WHEN duplicate_object OR unique_violation THEN NULL; END $$;
GRANT shop_tenant TO CURRENT_USER;

CREATE TABLE IF NOT EXISTS purchase (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  -- A setting that has ended reads as '', which must be nobody's name.
  tenant text NOT NULL DEFAULT current_setting('app.tenant') CHECK (tenant <> ''),
  item text NOT NULL,
  quantity int NOT NULL,
  created_at timestamptz NOT NULL DEFAULT clock_timestamp()
);
CREATE INDEX IF NOT EXISTS purchase_newest ON purchase (tenant, created_at, id);

ALTER TABLE purchase ENABLE ROW LEVEL SECURITY;
DROP POLICY IF EXISTS own ON purchase;
CREATE POLICY own ON purchase USING (tenant = current_setting('app.tenant'));

CREATE TABLE IF NOT EXISTS outbox (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  tenant text NOT NULL DEFAULT current_setting('app.tenant'),
  message text NOT NULL,
  due_at timestamptz NOT NULL DEFAULT now()
);

GRANT USAGE ON SCHEMA public TO shop_tenant;
GRANT SELECT, INSERT ON purchase TO shop_tenant;
GRANT INSERT (message) ON outbox TO shop_tenant;
