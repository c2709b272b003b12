import type { LetterKind, Wording } from "@/lib/core/rules/letter-kinds";

// Machine-written. An agency's translator and counsel must approve it before it is used.

const RELEASED = `{person} firmó una autorización el {releaseDate}, y adjuntamos una copia. Mantenga esta solicitud confidencial. Si tiene preguntas, llame a {worker} al {phone}.`;

const WHO = `{person}, con fecha de nacimiento {birthDate}, cuyo número de Seguro Social termina en {ssnLastFour}`;

const SIGN_OFF = `___ Su nombre, cargo y teléfono
Mantenga esta solicitud confidencial. Si tiene preguntas, llame a {worker} al {phone}.`;

const MEANWHILE = `# Sus beneficios continúan
Si {person} cumple los demás requisitos, los beneficios no se retrasarán, bajarán ni terminarán durante este plazo.
{remarks}
Podemos ayudarle a conseguir los documentos. Llámenos al {phone}. Puede pedir esta carta en otro idioma o formato, sin costo.
# Si no recibimos el comprobante
Los beneficios de {person} podrían terminar. Antes le enviaríamos otro aviso, y usted podría pedir una audiencia.`;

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
Sus beneficios de {programs} podrían bajar o terminar. Antes le enviaríamos otro aviso, y usted podría pedir una audiencia.`,
  },

  "voluntary-request": {
    title: "Usted podría calificar para más beneficios",
    body: `Comparamos nuestros registros con los de otras agencias. Una comparación indica que quizá contamos más ingresos de los que usted tiene en su caso de {programs}:
{matches}
Si sus ingresos bajaron, sus beneficios podrían subir.
# Qué puede enviarnos a más tardar el {replyDate}
{proof}
{remarks}
No tiene que responder a esta carta, y no perderá nada si no lo hace. Si necesita ayuda, llámenos al {phone}.`,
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
Si no recibimos su respuesta, sus beneficios de {programs} podrían bajar o terminar. Antes le enviaríamos otro aviso, y usted podría pedir una audiencia.
# For the Social Security office
Please check this person's record, and tell us what was done.
___ Record corrected, application taken, or no change needed
___ Signature, office and date`,
  },

  "citizenship-notice": {
    title: "Necesitamos un comprobante de ciudadanía a más tardar el {replyDate}",
    body: `Los registros del Seguro Social no confirmaron que {person} tiene la ciudadanía de EE. UU. Esto no significa que no la tenga: esos registros a menudo no están al día.
# Qué debe hacer a más tardar el {replyDate}
Haga una de estas cosas:
- Muéstrenos un pasaporte de EE. UU., o un certificado de naturalización o de ciudadanía.
- Muéstrenos un acta de nacimiento de EE. UU., junto con una identificación.
- Pida al Seguro Social que corrija su registro, al 1-800-772-1213, y avísenos cuando lo haga.
Si tenemos mal el nombre, la fecha de nacimiento o el número de Seguro Social, díganoslo y lo revisaremos de nuevo.
${MEANWHILE}`,
  },

  "immigration-notice": {
    title: "Necesitamos un comprobante de estatus migratorio a más tardar el {replyDate}",
    body: `Los registros del Departamento de Seguridad Nacional no han confirmado el estatus migratorio de {person}. Esto no significa que no lo tenga: esos registros pueden tener errores o no estar al día.
# Qué debe hacer a más tardar el {replyDate}
- Envíenos una copia de los documentos de inmigración más recientes, por ambos lados.
- Si el registro del gobierno está mal, pida al Servicio de Ciudadanía e Inmigración que lo corrija, al 1-800-375-5283.
Si está tratando de conseguir los documentos y necesita más tiempo, avísenos antes de esa fecha.
${MEANWHILE}`,
  },

  release: {
    title: "¿Podemos preguntar a un empleador o a un banco?",
    body: `Para revisar lo que tenemos en su caso de {programs}, quisiéramos preguntar a un empleador o a un banco sobre {person}. Para eso necesitamos un permiso por escrito.
Si {person} está de acuerdo, devuelva esta página firmada a más tardar el {replyDate}. Por un menor firma su padre, madre o tutor. No tiene que firmar: en su lugar puede enviarnos talones de pago o estados de cuenta.
{remarks}
Si tiene preguntas, llámenos al {phone}.
# Permiso para dar información
Autorizo a mis empleadores y bancos a informar a {agency} sobre mi trabajo, mi pago y mis cuentas. La información solo se usará para decidir los beneficios de mi hogar. Este permiso vence 90 días después de mi firma, o antes si lo retiro por escrito.
___ Firma de {person}
___ Fecha`,
  },

  employer: {
    title: "Solicitud de verificación de empleo",
    body: `Le pedimos información sobre el empleo de {person}, cuyo número de Seguro Social termina en {ssnLastFour}. Devuelva este formulario a más tardar el {replyDate}. Puede enviar en su lugar un informe de nómina.
{remarks}
___ Primer día de trabajo, y último día si el empleo terminó
___ Tarifa de pago, horas habituales por semana y frecuencia de pago
___ Pago bruto en cada uno de los últimos seis meses (adjunte una hoja)
___ Su nombre, cargo y teléfono
${RELEASED}`,
  },

  bank: {
    title: "Solicitud de verificación de cuentas",
    body: `Le pedimos información sobre cada cuenta, individual o conjunta, de {person}, cuyo número de Seguro Social termina en {ssnLastFour}. Devuelva este formulario a más tardar el {replyDate}. Puede enviar en su lugar estados de cuenta.
{remarks}
___ Tipo de cuenta, sus últimos cuatro dígitos y sus titulares
___ Fecha de apertura, y de cierre si está cerrada
___ Saldo de hoy, e intereses o dividendos de los últimos 12 meses
___ Su nombre, cargo y teléfono
${RELEASED}`,
  },

  "ssa-inquiry": {
    title: "Solicitud de confirmación de un registro del Seguro Social",
    body: `Le pedimos que revise su registro de ${WHO}. Nuestro intercambio de datos con ustedes dejó esto en duda:
{matches}
{remarks}
Devuelva este formulario a más tardar el {replyDate}. Puede enviar en su lugar un informe de beneficios.
___ Cada reclamación o registro de SSI, su estado de pago y desde cuándo
___ Cantidad bruta mensual, y cada deducción o retención con su fecha final
___ Pagos atrasados o suspensiones en los últimos 12 meses, con fechas
${SIGN_OFF}`,
  },

  "state-inquiry": {
    title: "Solicitud de confirmación de un caso en su estado",
    body: `Una comparación de datos indica que su agencia tiene un registro de ${WHO}:
{matches}
{remarks}
No cambiaremos nada hasta haberlo comprobado. Devuelva este formulario a más tardar el {replyDate}.
___ Cada programa, con el primer y el último mes de beneficios
___ Si el caso está cerrado, la fecha y el motivo
___ Cualquier descalificación, con su inicio y duración
${SIGN_OFF}`,
  },

  "jail-inquiry": {
    title: "Solicitud de confirmación de fechas de custodia",
    body: `Díganos si tiene o ha tenido bajo custodia a ${WHO}. Devuelva este formulario a más tardar el {replyDate}.
{remarks}
___ Fecha de ingreso
___ Fecha de salida, o de salida prevista
___ Tiempo en casa, con permiso de trabajo o en un centro de transición, con fechas
${SIGN_OFF}`,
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

  withdrawal: {
    title: "Retiramos nuestro aviso del {noticeDate}",
    body: `El {noticeDate} le escribimos que sus beneficios de {programs} bajarían o terminarían. Retiramos ese aviso, y lamentamos la preocupación que le causó.
Sus beneficios de {programs} no cambiarán por ese aviso. Si ya cambiaron, le devolveremos lo que perdió.
No tiene que hacer nada. Si algo más tiene que cambiar, antes le enviaremos un aviso nuevo. Si tiene preguntas, llame a {worker} al {phone}.`,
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
