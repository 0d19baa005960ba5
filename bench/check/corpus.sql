-- Queries on the Chinook sample database, one to a line, with PostgreSQL's spelling of its names.
-- An alias such as albums__title nests: under a t.many if the prefix ends in s, and otherwise under a struct.
-- A line that starts with [engines] is for those only.

-- One table
SELECT * FROM artist
SELECT * FROM album WHERE artist_id = :id
SELECT * FROM track WHERE track_id IN (:ids)
SELECT * FROM customer WHERE country = :country
SELECT * FROM employee ORDER BY employee_id
SELECT * FROM invoice WHERE total > :least ORDER BY invoice_id LIMIT 20
SELECT * FROM invoice_line WHERE invoice_id = :id
SELECT * FROM genre WHERE name = :genre
SELECT * FROM media_type
SELECT * FROM playlist WHERE playlist_id NOT IN (:ids)
SELECT name FROM artist WHERE name LIKE :pattern
SELECT title AS label, album_id AS id FROM album ORDER BY title LIMIT 5 OFFSET 10
SELECT DISTINCT country FROM customer ORDER BY country
SELECT DISTINCT billing_country, billing_state FROM invoice
SELECT track_id, name, composer FROM track WHERE composer IS NULL LIMIT 30
SELECT composer FROM track WHERE composer IS NOT NULL LIMIT 30
SELECT name, milliseconds FROM track WHERE milliseconds BETWEEN :least AND 60000
SELECT track_id, milliseconds / 1000 AS seconds FROM track LIMIT 50
SELECT track_id, unit_price * 2 AS twice FROM track WHERE album_id = :id
SELECT UPPER(last_name) AS loud, LOWER(first_name) AS quiet FROM customer
SELECT LENGTH(title) AS size, SUBSTR(title, 1, 3) AS opening FROM album LIMIT 40
SELECT customer_id, COALESCE(company, 'none') AS company FROM customer
SELECT customer_id, NULLIF(country, 'USA') AS abroad FROM customer
SELECT name, CASE WHEN milliseconds > 300000 THEN 'long' ELSE 'short' END AS kind FROM track LIMIT 60
SELECT invoice_id, CASE WHEN total > 10 THEN total END AS large FROM invoice LIMIT 60
SELECT invoice_id, ROUND(total, 0) AS rounded, ABS(total) AS amount FROM invoice LIMIT 10
SELECT employee_id, birth_date, hire_date FROM employee WHERE reports_to IS NOT NULL
SELECT REPLACE(email, '@', ' at ') AS address, TRIM(last_name) AS surname FROM customer
SELECT playlist_id, track_id FROM playlist_track WHERE (playlist_id, track_id) IN (:pairs)
SELECT customer_id, last_name FROM customer WHERE (:country IS NULL OR country = :country)
SELECT 1 AS one, 'a' AS letter, NULL AS nought FROM genre LIMIT 1
SELECT CAST(milliseconds AS DECIMAL(12, 2)) AS exact FROM track LIMIT 5

-- Joins
SELECT al.title, ar.name FROM album al JOIN artist ar ON ar.artist_id = al.artist_id
SELECT ar.artist_id, al.album_id, al.title FROM artist ar JOIN album al ON al.artist_id = ar.artist_id
SELECT t.name, al.title FROM track t JOIN album al ON al.album_id = t.album_id WHERE t.track_id IN (:ids)
SELECT t.track_id, g.genre_id, g.name FROM track t JOIN genre g ON g.genre_id = t.genre_id LIMIT 50
SELECT t.name AS song, m.media_type_id, m.name AS medium FROM track t JOIN media_type m ON m.media_type_id = t.media_type_id LIMIT 50
SELECT c.last_name, i.total, i.invoice_date FROM customer c JOIN invoice i ON i.customer_id = c.customer_id
SELECT i.invoice_id, c.email FROM invoice i JOIN customer c ON c.customer_id = i.customer_id WHERE i.total > :least
SELECT c.customer_id, e.last_name FROM customer c JOIN employee e ON e.employee_id = c.support_rep_id
SELECT e.last_name AS worker, m.last_name AS boss FROM employee e JOIN employee m ON m.employee_id = e.reports_to
SELECT e.last_name AS worker, m.last_name AS boss FROM employee e LEFT JOIN employee m ON m.employee_id = e.reports_to
SELECT ar.name, al.title FROM artist ar LEFT JOIN album al ON al.artist_id = ar.artist_id
SELECT ar.name, al.title FROM album al RIGHT JOIN artist ar ON al.artist_id = ar.artist_id
SELECT ar.artist_id FROM artist ar LEFT JOIN album al ON al.artist_id = ar.artist_id WHERE al.album_id IS NULL
SELECT l.quantity, t.name, al.title FROM invoice_line l JOIN track t ON t.track_id = l.track_id JOIN album al ON al.album_id = t.album_id WHERE l.invoice_id = :id
SELECT p.playlist_id, t.milliseconds FROM playlist p JOIN playlist_track pt ON pt.playlist_id = p.playlist_id JOIN track t ON t.track_id = pt.track_id WHERE p.playlist_id = 16
SELECT i.total, l.unit_price, l.quantity FROM invoice i JOIN invoice_line l ON l.invoice_id = i.invoice_id WHERE i.customer_id = :id
SELECT al.*, ar.name FROM album al JOIN artist ar ON ar.artist_id = al.artist_id LIMIT 20
SELECT g.genre_id, t.* FROM (SELECT 1 AS one) o JOIN genre g ON g.genre_id = o.one JOIN (SELECT track_id, name, genre_id AS kind FROM track) t ON t.kind = g.genre_id LIMIT 20
SELECT * FROM album INNER JOIN artist USING (artist_id)
SELECT title, name FROM album NATURAL JOIN artist
SELECT g.name AS style, m.name AS medium FROM genre g CROSS JOIN media_type m
SELECT al.title, t.name FROM album al, track t WHERE t.album_id = al.album_id AND al.album_id = :id
SELECT c.last_name, e.first_name FROM customer c JOIN employee e ON e.country = c.country AND e.employee_id < 3
SELECT t.track_id, UPPER(al.title) AS loud FROM track t JOIN album al ON al.album_id = t.album_id LIMIT 25
SELECT i.invoice_id, l.unit_price * l.quantity AS amount FROM invoice i JOIN invoice_line l ON l.invoice_id = i.invoice_id LIMIT 25
SELECT ar.artist_id, COALESCE(al.title, 'none') AS record FROM artist ar LEFT JOIN album al ON al.artist_id = ar.artist_id
SELECT DISTINCT c.country, e.last_name FROM customer c JOIN employee e ON e.employee_id = c.support_rep_id
SELECT c.email, i.total FROM customer c JOIN invoice i ON i.customer_id = c.customer_id ORDER BY i.total DESC, c.email LIMIT 10
SELECT a.last_name AS one, b.last_name AS other FROM customer a JOIN customer b ON b.city = a.city AND b.customer_id > a.customer_id
SELECT ar.artist_id, t.name FROM artist ar LEFT JOIN (album al INNER JOIN track t ON t.album_id = al.album_id) ON al.artist_id = ar.artist_id WHERE ar.artist_id BETWEEN 24 AND 27
SELECT e.employee_id, c.email, i.invoice_id FROM employee e JOIN customer c ON c.support_rep_id = e.employee_id JOIN invoice i ON i.customer_id = c.customer_id
SELECT t.name, l.invoice_line_id FROM track t JOIN invoice_line l ON l.track_id = t.track_id WHERE t.album_id IN (:ids)

-- Nested shapes
SELECT ar.artist_id, al.album_id AS albums__id, al.title AS albums__title FROM artist ar LEFT JOIN album al ON al.artist_id = ar.artist_id
SELECT al.album_id, al.title, t.track_id AS tracks__id, t.name AS tracks__name, t.composer AS tracks__composer FROM album al JOIN track t ON t.album_id = al.album_id WHERE al.artist_id IN (:ids)
SELECT al.title, ar.artist_id AS maker__id, ar.name AS maker__name FROM album al JOIN artist ar ON ar.artist_id = al.artist_id
SELECT e.employee_id, m.employee_id AS manager__id, m.last_name AS manager__last_name FROM employee e LEFT JOIN employee m ON m.employee_id = e.reports_to
SELECT c.customer_id, i.invoice_id AS bills__id, i.total AS bills__total, i.invoice_date AS bills__at FROM customer c JOIN invoice i ON i.customer_id = c.customer_id
SELECT i.invoice_id, c.customer_id AS buyer__id, c.email AS buyer__email FROM invoice i JOIN customer c ON c.customer_id = i.customer_id
SELECT i.invoice_id, l.invoice_line_id AS items__id, l.quantity AS items__quantity, t.name AS items__song FROM invoice i JOIN invoice_line l ON l.invoice_id = i.invoice_id JOIN track t ON t.track_id = l.track_id WHERE i.invoice_id IN (:ids)
SELECT p.playlist_id, p.name, pt.track_id AS songs__id FROM playlist p LEFT JOIN playlist_track pt ON pt.playlist_id = p.playlist_id WHERE p.playlist_id IN (2, 16, 18)
SELECT e.employee_id, r.employee_id AS reports__id, c.customer_id AS clients__id FROM employee e LEFT JOIN employee r ON r.reports_to = e.employee_id LEFT JOIN customer c ON c.support_rep_id = e.employee_id
SELECT t.track_id, al.album_id AS record__id, al.title AS record__title, g.genre_id AS style__id FROM track t JOIN album al ON al.album_id = t.album_id JOIN genre g ON g.genre_id = t.genre_id LIMIT 40
SELECT g.genre_id, t.track_id AS tracks__id, al.title AS tracks__record FROM genre g JOIN track t ON t.genre_id = g.genre_id JOIN album al ON al.album_id = t.album_id WHERE g.genre_id > 22
SELECT customer_id, city AS home__city, country AS home__country FROM customer

-- Aggregates
SELECT COUNT(*) AS n FROM track
SELECT COUNT(*) FROM album WHERE artist_id = :id
SELECT COUNT(DISTINCT country) AS n, COUNT(company) AS firms FROM customer
SELECT SUM(total) AS revenue, AVG(total) AS mean FROM invoice
SELECT MIN(milliseconds) AS shortest, MAX(milliseconds) AS longest FROM track
SELECT MIN(invoice_date) AS earliest, MAX(invoice_date) AS latest FROM invoice
SELECT MAX(name) AS latest FROM artist
SELECT country, COUNT(*) AS n FROM customer GROUP BY country
SELECT billing_country, SUM(total) AS revenue FROM invoice GROUP BY billing_country HAVING SUM(total) > 100
SELECT album_id, SUM(milliseconds) AS duration FROM track GROUP BY album_id ORDER BY duration DESC LIMIT 5
SELECT ar.artist_id, COUNT(al.album_id) AS n FROM artist ar LEFT JOIN album al ON al.artist_id = ar.artist_id GROUP BY ar.artist_id
SELECT c.customer_id, SUM(i.total) AS spent FROM customer c JOIN invoice i ON i.customer_id = c.customer_id GROUP BY c.customer_id
SELECT c.customer_id, COALESCE(SUM(i.total), 0) AS spent FROM customer c LEFT JOIN invoice i ON i.customer_id = c.customer_id GROUP BY c.customer_id
SELECT al.title, COUNT(*) AS n FROM track t JOIN album al ON al.album_id = t.album_id GROUP BY al.title
SELECT g.genre_id, AVG(t.milliseconds) AS mean FROM genre g JOIN track t ON t.genre_id = g.genre_id GROUP BY g.genre_id
SELECT e.last_name, MAX(i.invoice_date) AS latest FROM employee e JOIN customer c ON c.support_rep_id = e.employee_id JOIN invoice i ON i.customer_id = c.customer_id GROUP BY e.last_name
SELECT invoice_id, SUM(unit_price * quantity) AS amount FROM invoice_line GROUP BY invoice_id LIMIT 30
SELECT SUM(CASE WHEN composer IS NULL THEN 1 ELSE 0 END) AS anonymous FROM track
SELECT media_type_id, genre_id, COUNT(*) AS n FROM track GROUP BY media_type_id, genre_id
SELECT UPPER(country) AS place, COUNT(*) AS n FROM customer GROUP BY UPPER(country)
SELECT p.playlist_id, MIN(pt.track_id) AS lowest FROM playlist p JOIN playlist_track pt ON pt.playlist_id = p.playlist_id GROUP BY p.playlist_id
SELECT MAX(total) AS most FROM invoice WHERE total < 0

-- Subqueries
SELECT name FROM artist WHERE artist_id IN (SELECT artist_id FROM album)
SELECT name FROM artist ar WHERE NOT EXISTS (SELECT 1 FROM album al WHERE al.artist_id = ar.artist_id)
SELECT title, (SELECT COUNT(*) FROM track t WHERE t.album_id = al.album_id) AS n FROM album al LIMIT 20
SELECT artist_id, (SELECT MIN(title) FROM album al WHERE al.artist_id = ar.artist_id) AS record FROM artist ar
SELECT name, milliseconds FROM track WHERE milliseconds > 10 * (SELECT AVG(milliseconds) FROM track)
SELECT * FROM (SELECT album_id, title FROM album WHERE artist_id = :id) a
SELECT AVG(n) AS mean FROM (SELECT COUNT(*) AS n FROM track GROUP BY album_id) counts
SELECT al.title, s.n FROM album al JOIN (SELECT album_id, COUNT(*) AS n FROM track GROUP BY album_id) s ON s.album_id = al.album_id
SELECT c.email, s.spent FROM customer c JOIN (SELECT customer_id, SUM(total) AS spent FROM invoice GROUP BY customer_id) s ON s.customer_id = c.customer_id
SELECT x.song, x.record FROM (SELECT t.name AS song, al.title AS record FROM track t JOIN album al ON al.album_id = t.album_id LIMIT 10) x
SELECT a.artist_id, al.title FROM (SELECT artist_id FROM artist ORDER BY artist_id LIMIT 3) a JOIN album al ON al.artist_id = a.artist_id
SELECT EXISTS (SELECT 1 FROM genre WHERE name = :genre) AS found
SELECT (SELECT COUNT(*) FROM artist) AS makers, (SELECT COUNT(*) FROM album) AS records
SELECT invoice_id, total FROM invoice i WHERE total = (SELECT MAX(total) FROM invoice o WHERE o.customer_id = i.customer_id)
SELECT last_name FROM customer WHERE customer_id NOT IN (SELECT customer_id FROM invoice WHERE total > 15)

-- Common table expressions
WITH big AS (SELECT * FROM invoice WHERE total > 15) SELECT invoice_id, total, invoice_date FROM big
WITH spent AS (SELECT customer_id, SUM(total) AS amount FROM invoice GROUP BY customer_id) SELECT c.last_name, s.amount FROM customer c JOIN spent s ON s.customer_id = c.customer_id
WITH a AS (SELECT artist_id, name FROM artist), b AS (SELECT artist_id, title FROM album) SELECT a.name, b.title FROM a JOIN b ON b.artist_id = a.artist_id
WITH pairs AS (SELECT ar.artist_id, al.title FROM artist ar JOIN album al ON al.artist_id = ar.artist_id) SELECT * FROM pairs
WITH n (id, label) AS (SELECT genre_id, name FROM genre) SELECT id, label FROM n WHERE id IN (:ids)
WITH r AS (SELECT album_id, title FROM album) SELECT x.title AS one, y.title AS following FROM r x JOIN r y ON y.album_id = x.album_id + 1
WITH RECURSIVE chain AS (SELECT employee_id, last_name, 0 AS depth FROM employee WHERE reports_to IS NULL UNION ALL SELECT e.employee_id, e.last_name, c.depth + 1 FROM employee e INNER JOIN chain c ON e.reports_to = c.employee_id) SELECT * FROM chain
WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 5) SELECT n.i, al.title FROM n JOIN album al ON al.album_id = n.i
WITH lengths AS (SELECT album_id, MAX(milliseconds) AS longest FROM track GROUP BY album_id) SELECT COUNT(*) AS n, MIN(longest) AS shortest FROM lengths
WITH sold AS (SELECT track_id, SUM(quantity) AS units FROM invoice_line GROUP BY track_id), top AS (SELECT * FROM sold WHERE units > 1) SELECT t.name, top.units FROM top JOIN track t ON t.track_id = top.track_id
WITH staff AS (SELECT e.employee_id, m.email AS boss FROM employee e LEFT JOIN employee m ON m.employee_id = e.reports_to) SELECT * FROM staff
WITH bills AS (SELECT c.email, i.total FROM customer c JOIN invoice i ON i.customer_id = c.customer_id) SELECT email, total FROM bills WHERE email IN (SELECT email FROM bills)

-- Set operations
SELECT last_name FROM customer UNION SELECT last_name FROM employee
SELECT name FROM genre UNION ALL SELECT name FROM media_type
SELECT 'client' AS kind, email FROM customer UNION ALL SELECT 'staff', email FROM employee
SELECT album_id AS id, title AS label FROM album UNION ALL SELECT track_id, composer FROM track WHERE album_id = 8 ORDER BY 1
SELECT city FROM customer INTERSECT SELECT city FROM employee
SELECT artist_id FROM artist EXCEPT SELECT artist_id FROM album
SELECT artist_id AS id, NULL AS price FROM artist WHERE artist_id < 3 UNION ALL SELECT track_id, unit_price FROM track WHERE track_id < 3
SELECT COUNT(*) AS n FROM (SELECT country FROM customer UNION SELECT country FROM employee) places
SELECT t.track_id AS id, al.title AS label FROM track t JOIN album al ON al.album_id = t.album_id WHERE t.track_id < 4 UNION ALL SELECT customer_id, last_name FROM customer
SELECT customer_id AS id, email AS label FROM customer UNION SELECT i.invoice_id, c.last_name FROM invoice i JOIN customer c ON c.customer_id = i.customer_id

-- Windows
SELECT name, ROW_NUMBER() OVER (ORDER BY name) AS place FROM genre
SELECT invoice_id, RANK() OVER (ORDER BY total DESC) AS place, DENSE_RANK() OVER (ORDER BY total DESC) AS tier FROM invoice
SELECT invoice_id, SUM(total) OVER (PARTITION BY customer_id ORDER BY invoice_date) AS running FROM invoice
SELECT invoice_id, LAG(total) OVER (ORDER BY invoice_id) AS earlier, LEAD(total) OVER (ORDER BY invoice_id) AS later FROM invoice
SELECT track_id, NTILE(4) OVER (ORDER BY milliseconds) AS quarter FROM track WHERE album_id IN (:ids)
SELECT title, COUNT(*) OVER () AS n FROM album LIMIT 10
SELECT track_id, FIRST_VALUE(name) OVER (PARTITION BY album_id ORDER BY track_id) AS opener FROM track WHERE album_id < 5
SELECT invoice_id, AVG(total) OVER (ORDER BY invoice_id ROWS BETWEEN 2 PRECEDING AND CURRENT ROW) AS mean FROM invoice
SELECT * FROM (SELECT album_id, name, ROW_NUMBER() OVER (PARTITION BY album_id ORDER BY milliseconds) AS place FROM track WHERE album_id < 20) r WHERE place = 1
SELECT c.email, i.total, RANK() OVER (PARTITION BY c.country ORDER BY i.total) AS place FROM customer c JOIN invoice i ON i.customer_id = c.customer_id
SELECT customer_id, MAX(total) OVER w AS most, MIN(total) OVER w AS fewest FROM invoice WINDOW w AS (PARTITION BY customer_id)
SELECT country, COUNT(*) AS n, RANK() OVER (ORDER BY COUNT(*) DESC) AS place FROM customer GROUP BY country
SELECT invoice_id, PERCENT_RANK() OVER (ORDER BY total) AS fraction FROM invoice

-- Writes
UPDATE track SET unit_price = unit_price + 1 WHERE track_id IN (:ids)
UPDATE customer SET country = :country, last_name = UPPER(last_name) WHERE customer_id = :id
INSERT INTO genre (genre_id, name) VALUES (900, :genre)
INSERT INTO playlist (playlist_id, name) SELECT genre_id + 900, name FROM genre
DELETE FROM invoice_line WHERE quantity > :least
[pg,sqlite,mariadb] INSERT INTO artist (artist_id, name) VALUES (900, :genre) RETURNING artist_id, name
[pg,sqlite,mariadb] INSERT INTO album (album_id, title, artist_id) VALUES (900, :genre, :id) RETURNING *
[pg,sqlite,mariadb] DELETE FROM invoice_line WHERE invoice_id = :id RETURNING invoice_line_id, unit_price * quantity AS amount
[pg,sqlite] UPDATE track SET milliseconds = milliseconds + :least WHERE album_id = :id RETURNING name, milliseconds, composer
[pg,sqlite] UPDATE invoice SET total = 0 WHERE invoice_id IN (:ids) RETURNING invoice_date AS at, total
[pg,sqlite] INSERT INTO genre (genre_id, name) VALUES (:id, :genre) ON CONFLICT (genre_id) DO UPDATE SET name = excluded.name RETURNING *
[pg] WITH gone AS (DELETE FROM invoice_line WHERE invoice_id = :id RETURNING quantity) SELECT SUM(quantity) AS units FROM gone

-- What only some engines have
[pg,sqlite] SELECT ar.artist_id, al.album_id FROM artist ar FULL JOIN album al ON al.artist_id = ar.artist_id
[pg,sqlite] SELECT first_name || ' ' || last_name AS whole, COUNT(*) FILTER (WHERE fax IS NULL) AS n FROM customer GROUP BY 1
[pg] SELECT DISTINCT ON (customer_id) customer_id, total FROM invoice ORDER BY customer_id, total DESC
[pg] SELECT c.email, x.total FROM customer c JOIN LATERAL (SELECT total FROM invoice i WHERE i.customer_id = c.customer_id LIMIT 1) x ON true
[pg] SELECT billing_country, customer_id, SUM(total) AS revenue FROM invoice GROUP BY ROLLUP (billing_country, customer_id)
[pg] SELECT date_trunc('year', invoice_date) AS since, string_agg(billing_city, ',') AS places FROM invoice GROUP BY 1
[mysql,mariadb] SELECT customer_id, SUM(total) AS revenue FROM invoice GROUP BY customer_id WITH ROLLUP
[mysql,mariadb] SELECT YEAR(invoice_date) AS since, GROUP_CONCAT(DISTINCT customer_id) AS buyers FROM invoice GROUP BY 1
[mysql,mariadb,pg] SELECT CONCAT(first_name, ' ', last_name) AS whole FROM employee
[sqlite] SELECT strftime('%Y', invoice_date) AS since, TOTAL(total) AS revenue FROM invoice GROUP BY 1
