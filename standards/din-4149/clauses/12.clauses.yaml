"12.1.1 (1)":
  title: {de: Nachweis der Gründung, en: Proof of the foundations}
"12.1.1 (2)":
  title: {de: "Fundament, Gleiten und Baugrund", en: "Foundation, sliding and bearing"}
"12.1.1 (3)":
  title: {de: Pfähle, en: Piles}
"12.1.1 (4)":
  title: {de: Sohlreibung mit Erddruck, en: Base friction with earth pressure}
"12.1.2 (1)":
  title: {de: Zusammenhalt der Gründung, en: Foundations hold together}
"12.1.2 (2)":
  title: {de: Kopplung der Fundamente, en: Tying the foundations}
"12.1.2 (3)":
  title: {de: Keine Kopplung auf gutem Baugrund, en: No ties on firm ground}
"12.1.2 (4)":
  title: {de: Zerrbalken und Sohlplatten, en: Tie beams and ground slabs}
"12.1.2 (5)":
  title: {de: Streifenfundamente unter Mauerwerk, en: Strips under masonry}
"12.1.2 (6)":
  title: {de: Ungleichmäßige Gründungen, en: Uneven foundations}
"12.2.1 (1)":
  title: {de: Erddruck aus dem Bruchkörper, en: Earth pressure from the sliding wedge}
"12.2.1 (2)":
  title: {de: Erhöhter Erddruckbeiwert, en: Increased earth pressure coefficient}
"12.2.1 (3)":
  title: {de: Drückendes Wasser, en: Water pressure}
"12.2.2 (1)":
  title: {de: Nachweis der Stützbauwerke, en: Proof of retaining structures}
"12.2.2 (2)":
  title: {de: "Stützkonstruktion, Gleiten und Baugrund", en: "Wall, sliding and bearing"}
