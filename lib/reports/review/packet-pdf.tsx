import { Document, Page, StyleSheet, Text, View, renderToBuffer } from "@react-pdf/renderer";
import type { ReactElement } from "react";
import { FONT } from "@/lib/casework/letters/pdf-font";

export interface PacketPart {
  title: string;
  lead: string;
  sections: { heading: string; rows: string[][] }[];
}

const styles = StyleSheet.create({
  page: { fontFamily: FONT, fontSize: 9, padding: 50 },
  title: { fontSize: 15, fontWeight: "bold", marginBottom: 4 },
  lead: { fontSize: 11, marginBottom: 4 },
  heading: {
    fontSize: 11,
    fontWeight: "bold",
    marginTop: 12,
    paddingBottom: 3,
    borderBottomWidth: 1,
  },
  row: {
    flexDirection: "row",
    gap: 8,
    paddingVertical: 2.5,
    borderBottomWidth: 0.5,
    borderColor: "#cccccc",
  },
  label: { width: 160, color: "#444444" },
  cell: { flex: 1 },
  footer: { position: "absolute", bottom: 26, left: 50, right: 50, fontSize: 8, color: "#444444" },
});

function drawSection({ heading, rows }: PacketPart["sections"][number]): ReactElement[] {
  return [
    <Text key={heading} style={styles.heading} minPresenceAhead={40}>
      {heading}
    </Text>,
    ...rows.map((cells, row) => (
      <View key={`${heading} ${row}`} style={styles.row} wrap={cells.join().length > 1000}>
        {cells.map((cell, column) => (
          <Text key={column} style={column === 0 ? styles.label : styles.cell}>
            {cell}
          </Text>
        ))}
      </View>
    )),
  ];
}

export function renderPacketPart(
  { title, lead, sections }: PacketPart,
  footer: string,
): Promise<Buffer> {
  return renderToBuffer(
    <Document title={title} creator="Matchdesk" producer="Matchdesk">
      <Page size="LETTER" style={styles.page}>
        <Text style={styles.title}>{title}</Text>
        <Text style={styles.lead}>{lead}</Text>
        {sections.filter(({ rows }) => rows.length > 0).flatMap(drawSection)}
        <Text
          fixed
          style={styles.footer}
          render={({ pageNumber, totalPages }) =>
            `${footer} · ${title} · page ${pageNumber} of ${totalPages}`
          }
        />
      </Page>
    </Document>,
  );
}
