package org.nightline.store;

import static org.nightline.core.text.Message.msg;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.InflaterInputStream;
import org.nightline.core.Refusal;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteOpenMode;

/** The SQLite tables of a project file, open for one piece of work. */
final class Database implements AutoCloseable {
    /** "NtLn", which marks the file as ours. */
    static final int APPLICATION = 0x4E744C6E;

    private static final String MODEL = "CREATE TABLE model (revision TEXT NOT NULL, xmi BLOB NOT NULL)";
    private static final String READINGS = "CREATE TABLE readings (key TEXT PRIMARY KEY, block BLOB NOT NULL)";
    private static final int MOST_BYTES = 400 << 20;
    private static final int UNMEASURED_BYTES = 4 << 20;
    private static final int WAIT_MILLISECONDS = 10_000;

    private final Connection connection;

    private Database(Connection connection) {
        this.connection = connection;
    }

    /** Opened for writing where that is allowed, since a save that was cut off is rolled back by the next reader. */
    static Database open(Path file, boolean create) throws SQLException {
        SqliteLibrary.load();
        var config = new SQLiteConfig();
        config.setBusyTimeout(WAIT_MILLISECONDS);
        if (!create) {
            config.resetOpenMode(SQLiteOpenMode.CREATE);
        }
        var source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + SqliteAddress.of(file));
        var database = new Database(source.getConnection());
        try {
            database.run("PRAGMA trusted_schema = OFF");
            // On macOS a plain fsync leaves the data in the drive's cache.
            database.run("PRAGMA fullfsync = ON");
            // Deleting the journal is what commits, so its folder is synced too.
            database.run("PRAGMA synchronous = EXTRA");
            database.run("PRAGMA temp_store = MEMORY");
        } catch (SQLException failure) {
            database.close();
            throw failure;
        }
        return database;
    }

    /** The default rollback journal stays: a write-ahead log fails on network drives and leaves side files. */
    void create(int format) throws SQLException {
        run("PRAGMA auto_vacuum = FULL");
        run("PRAGMA application_id = " + APPLICATION);
        run("PRAGMA user_version = " + format);
        run(MODEL);
        run(READINGS);
    }

    void run(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    List<String> texts(String sql) throws SQLException {
        List<String> texts = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            while (rows.next()) {
                texts.add(String.valueOf(rows.getString(1)));
            }
        }
        return texts;
    }

    int pragma(String name) throws SQLException {
        return Integer.parseInt(texts("PRAGMA " + name).getFirst());
    }

    /** Tells whether the tables are exactly those that {@link #create} writes. Anything else, such as a trigger, could change what a save does. */
    boolean hasOurSchema() throws SQLException {
        return texts("SELECT quote(type) || quote(name) || quote(tbl_name) || ifnull(sql, '') FROM sqlite_master"
                        + " ORDER BY name LIMIT 4")
                .equals(List.of(
                        "'table''model''model'" + MODEL,
                        "'table''readings''readings'" + READINGS,
                        "'index''sqlite_autoindex_readings_1''readings'"));
    }

    String revision() throws SQLException {
        return String.join(" ", texts("SELECT revision FROM model"));
    }

    Optional<byte[]> model() throws SQLException, IOException {
        return blob("SELECT xmi FROM model WHERE revision = ?", revision());
    }

    Optional<byte[]> block(String key) throws SQLException, IOException {
        return blob("SELECT block FROM readings WHERE key = ?", key);
    }

    void putModel(String revision, byte[] xmi) throws SQLException {
        run("DELETE FROM model");
        put("INSERT INTO model VALUES (?, ?)", revision, xmi);
    }

    void putBlock(String key, byte[] block) throws SQLException {
        put("INSERT INTO readings VALUES (?, ?)", key, block);
    }

    void deleteBlock(String key) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement("DELETE FROM readings WHERE key = ?")) {
            statement.setString(1, key);
            statement.executeUpdate();
        }
    }

    private void put(String sql, String key, byte[] bytes) throws SQLException {
        if (bytes.length >= MOST_BYTES) {
            throw new Refusal(msg(
                    "The project was not saved: one part of it is larger than 400 MiB, so it could not be opened again."
                            + " Split it into two projects."));
        }
        var packed = new ByteArrayOutputStream(bytes.length / 2);
        var deflater = new Deflater(Deflater.BEST_SPEED);
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            deflater.setInput(bytes);
            deflater.finish();
            byte[] buffer = new byte[1 << 16];
            while (!deflater.finished()) {
                packed.write(buffer, 0, deflater.deflate(buffer));
            }
            statement.setString(1, key);
            statement.setBytes(2, packed.toByteArray());
            statement.executeUpdate();
        } finally {
            deflater.end();
        }
    }

    private Optional<byte[]> blob(String sql, String key) throws SQLException, IOException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            statement.setString(1, key);
            try (ResultSet rows = statement.executeQuery()) {
                byte[] packed = rows.next() ? rows.getBytes(1) : null;
                if (packed == null) {
                    return Optional.empty();
                }
                // Measured before it is kept, so that a small file cannot fill the memory.
                try (var in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
                    byte[] start = in.readNBytes(UNMEASURED_BYTES);
                    if (start.length < UNMEASURED_BYTES) {
                        return Optional.of(start);
                    }
                    if (start.length + in.skip(MOST_BYTES) >= MOST_BYTES) {
                        throw new DamagedFileException(msg("a part of it unpacks to over 400 MiB"));
                    }
                }
                try (var in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
                    return Optional.of(in.readAllBytes());
                }
            }
        }
    }

    /** Whatever was not committed is rolled back. */
    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
