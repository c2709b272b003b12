import { Document, Page, StyleSheet, Text, View, renderToBuffer } from "@react-pdf/renderer";
import type { ReactElement } from "react";
import type { Block, LetterContent } from "@/lib/core/rules/stored-letters";
import { FONT } from "./pdf-font";
import { PHRASES } from "./wording/phrases";

const INCH = 72;

const styles = StyleSheet.create({
  page: {
    fontFamily: FONT,
    fontSize: 10.5,
    paddingHorizontal: INCH,
    paddingVertical: 0.65 * INCH,
  },
  // Folded in three, the page shows this much through the window of a number 10 envelope.
  top: { height: 2.85 * INCH },
  window: { position: "absolute", top: 1.55 * INCH, left: 0, width: 4 * INCH, fontSize: 10 },
  reference: { position: "absolute", top: 1.1 * INCH, right: 0, width: 1.9 * INCH },
  letterhead: { borderBottomWidth: 1, paddingBottom: 6 },
  agency: { fontSize: 14, fontWeight: "bold", marginBottom: 3 },
  small: { fontSize: 8.5, color: "#444444" },
  title: { fontSize: 14, fontWeight: "bold", marginBottom: 6 },
  heading: { fontWeight: "bold", fontSize: 11.5, marginTop: 6, marginBottom: 4 },
  paragraph: { marginBottom: 6, fontSize: 10.5, lineHeight: 1.3 },
  bullet: { flexDirection: "row", marginBottom: 4, fontSize: 10.5, lineHeight: 1.3 },
  blank: { marginTop: 16, marginBottom: 8, paddingTop: 2, borderTopWidth: 0.5 },
  footer: {
    position: "absolute",
    bottom: 0.35 * INCH,
    left: INCH,
    right: INCH,
    textAlign: "right",
  },
});

function drawBlock({ type, text }: Block, key: number): ReactElement {
  if (type === "bullet") {
    return (
      <View key={key} style={styles.bullet} wrap={false}>
        <Text style={{ width: 18, paddingLeft: 6 }}>•</Text>
        <Text style={{ flex: 1 }}>{text}</Text>
      </View>
    );
  }
  const style = type === "blank" ? [styles.blank, styles.small] : styles[type];
  return (
    <Text key={key} style={style} minPresenceAhead={type === "heading" ? 40 : 0}>
      {text}
    </Text>
  );
}

export function renderPdf(content: LetterContent): Promise<Buffer> {
  const { language, letterhead, recipient, reference, title, blocks } = content;
  const [agency, ...contact] = letterhead;
  return renderToBuffer(
    <Document title={title} language={language} creator="Matchdesk" producer="Matchdesk">
      <Page size="LETTER" style={styles.page}>
        <View style={styles.top}>
          <View style={styles.letterhead}>
            <Text style={styles.agency}>{agency}</Text>
            <Text style={styles.small}>{contact.join("  ·  ")}</Text>
          </View>
          <Text style={styles.window}>{recipient.join("\n")}</Text>
          <View style={styles.reference}>
            {reference.map(([label, value]) => (
              <View key={label} style={{ marginBottom: 5 }}>
                <Text style={styles.small}>{label}</Text>
                <Text>{value}</Text>
              </View>
            ))}
          </View>
        </View>
        <Text style={styles.title}>{title}</Text>
        {blocks.map(drawBlock)}
        <Text
          fixed
          style={[styles.footer, styles.small]}
          render={({ pageNumber, totalPages }) => PHRASES[language].page(pageNumber, totalPages)}
        />
      </Page>
    </Document>,
  );
}
