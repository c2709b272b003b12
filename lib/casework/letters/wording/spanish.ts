import type { LetterKind, Wording } from "@/lib/core/rules/letter-kinds";

// Machine-written. An agency's translator and counsel must approve it before it is used.

const RELEASE = `# Permiso para dar información
Autorizo al destinatario a dar a {agency} la información que se pide arriba. Solo se usará para decidir los beneficios de mi hogar. Este permiso vence 90 días después de mi firma.
___ Firma de {person}
___ Fecha`;

export const SPANISH: Record<LetterKind, Wording> = {
  request: {
    title: "Necesitamos información de usted",
    body: `Comparamos nuestros registros con los de otras agencias. Una comparación no coincide con lo que tenemos en su caso de {programs}:
{matches}
Esta información puede ser incorrecta o no estar al día. Sus beneficios no han cambiado por ella.
# Qué debe enviarnos a más tardar el {replyDate}
{proof}
{remarks}
Si la información no es de nadie de su hogar, avísenos.
Si no puede conseguir los comprobantes o necesita más tiempo, llámenos al {phone} antes de esa fecha. Le ayudaremos.
# Si no recibimos su respuesta
Sus beneficios podrían bajar o terminar. Antes le enviaríamos otro aviso, y usted podría pedir una audiencia.`,
  },

  "match-notice": {
    title: "Aviso de resultados de una comparación de datos",
    body: `Comparamos nuestros registros con los de la Administración del Seguro Social y otras agencias. Recibimos este informe sobre su caso de {programs}:
{matches}
A veces estos informes son incorrectos. Si este lo es, lamentamos la molestia. Sus beneficios no han cambiado por él.
# Qué debe hacer a más tardar el {replyDate}
Llámenos al {phone} o escríbanos, y díganos si el informe es correcto. Si puede, envíe:
{proof}
{remarks}
Si necesita más tiempo o ayuda para conseguir comprobantes, pídalo antes de esa fecha.
# Si no recibimos su respuesta
Podríamos quitar a la persona de su caso, y sus beneficios podrían bajar o terminar. Antes le enviaríamos otro aviso, y usted podría pedir una audiencia.`,
  },

  "ssa-referral": {
    title: "Por favor, revise un registro del Seguro Social",
    body: `No pudimos confirmar el número de Seguro Social que tenemos de {person}. Puede haber un error en un nombre, una fecha de nacimiento o un dígito, en nuestros registros o en los de ellos. Sus beneficios de {programs} no han cambiado por esto.
# Qué debe hacer a más tardar el {replyDate}
- Muéstrenos la tarjeta de Seguro Social, para que revisemos nuestros registros.
- Si nuestros registros están bien, lleve esta carta a una oficina del Seguro Social, con prueba de identidad y de edad. Llame al 1-800-772-1213 para encontrar una.
- Devuélvanos esta carta cuando hayan llenado la parte de abajo.
{remarks}
Si necesita más tiempo o ayuda, llámenos al {phone}.
# For the Social Security office
Please check this person's record, and tell us what was done.
___ Record corrected, application taken, or no change needed
___ Signature, office and date`,
  },

  employer: {
    title: "Solicitud de verificación de empleo",
    body: `Le pedimos información sobre el empleo de {person}, cuyo número de Seguro Social termina en {ssnLastFour}. Devuelva este formulario a más tardar el {replyDate}. Puede enviar en su lugar un informe de nómina.
{remarks}
___ Primer día de trabajo, y último día si el empleo terminó
___ Tarifa de pago, horas habituales por semana y frecuencia de pago
___ Pago bruto en cada uno de los últimos seis meses (adjunte una hoja)
___ Su nombre, cargo y teléfono
Mantenga esta solicitud confidencial. Si tiene preguntas, llame a {worker} al {phone}.
${RELEASE}`,
  },

  bank: {
    title: "Solicitud de verificación de cuentas",
    body: `Le pedimos información sobre cada cuenta, individual o conjunta, de {person}, cuyo número de Seguro Social termina en {ssnLastFour}. Devuelva este formulario a más tardar el {replyDate}. Puede enviar en su lugar estados de cuenta.
{remarks}
___ Tipo de cuenta, sus últimos cuatro dígitos y sus titulares
___ Fecha de apertura, y de cierre si está cerrada
___ Saldo de hoy, e intereses o dividendos de los últimos 12 meses
___ Su nombre, cargo y teléfono
Mantenga esta solicitud confidencial. Si tiene preguntas, llame a {worker} al {phone}.
${RELEASE}`,
  },

  "adverse-notice": {
    title: "Sus beneficios cambiarán el {effectiveDate}",
    body: `{changes}
# Por qué
{matches}
{silence}
{remarks}
Si esto es incorrecto, o si tiene comprobantes que no hemos visto, llame de inmediato a {worker} al {phone}. Si los beneficios terminan, puede volver a solicitarlos en cualquier momento.
# Usted tiene derecho a una audiencia imparcial
Si no está de acuerdo, puede pedir una audiencia dentro de los 90 días siguientes a la fecha de este aviso. Llámenos al {phone} o escriba a la dirección de arriba. La audiencia es gratuita.
- Si la pide antes del {effectiveDate}, sus beneficios siguen igual hasta la decisión, a menos que nos diga que no quiere mantenerlos o que termine su período de aprobación. Si pierde, es posible que tenga que devolver la diferencia.
- Puede ver su expediente antes de la audiencia y llevar testigos.
- Puede hablar por su cuenta, o pedir que un abogado, familiar o amigo hable por usted.
- Para recibir ayuda legal gratuita, comuníquese con {legalAid}.`,
  },

  informing: {
    title: "Cómo verificamos su información",
    body: `La ley federal nos exige comparar lo que usted nos dice con los registros de otras agencias. Esto se llama Sistema de Verificación de Ingresos y Elegibilidad (sección 1137 de la Ley del Seguro Social).
# Qué verificamos
Usamos los números de Seguro Social de las personas de su caso para preguntar sobre:
- salarios y empleos nuevos;
- beneficios de desempleo, incapacidad, Seguro Social y SSI;
- intereses y otros ingresos en los registros de impuestos;
- ayuda de otros estados.
# Qué significa para usted
Cuando un registro no coincide con lo que usted nos dijo, podemos preguntarle a usted, a un empleador o a un banco. Lo que sepamos puede cambiar si recibe beneficios y cuánto recibe. Le avisaremos antes de que los beneficios bajen o terminen, y usted puede pedir una audiencia.
Usamos esta información solo para administrar nuestros programas, y la ley nos exige mantenerla privada.
{remarks}
No tiene que hacer nada ahora. Si tiene preguntas, llámenos al {phone}.`,
  },
};
